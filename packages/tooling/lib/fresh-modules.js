/** Test files share a process. Each gets its own sources and helpers, and only built packages stay loaded. */
import { vi } from "vitest";

vi.resetModules();
