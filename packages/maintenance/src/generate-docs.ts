/** Rewrites the generated parts of the docs, and the listing of public names. */
import { generatedPages } from "./docs.ts";
import { LISTING, pendingChangesets, publicApi, unannounced } from "./public-api.ts";
import { read, write } from "./repository.ts";

for (const [page, text] of Object.entries(await generatedPages())) write(page, text);

const listing = publicApi();
const gone = unannounced(read(LISTING), listing, pendingChangesets());
if (gone.length === 0) write(LISTING, listing);
else {
  console.error(`These would be removed or changed:\n${gone.join("\n")}`);
  console.error(
    `Keep them, or announce the break in a major changeset. If one has only widened, delete its line from ${LISTING}.`,
  );
  process.exitCode = 1;
}
