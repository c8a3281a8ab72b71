import fs from "node:fs";
import path from "node:path";

/** Each writes one declaration, of a kind that old apps have. `n` tells it from the others, and `m` names an earlier one. */
const SHAPES: readonly ((n: number, m: number) => string)[] = [
  (n, m) => `class Screen${n}: UIViewController {
    var model${n} = Model${m}()
    var timer: NSTimer?

    override func viewDidLoad() {
        super.viewDidLoad()
        view.addGestureRecognizer(UITapGestureRecognizer(target: self, action: #selector(tapped${n})))
    }

    func tapped${n}() {
        // The title follows the model.
        title = model${n}.name.isEmpty ? "Untitled" : "\\(model${n}.name) (${n})"
    }
}`,
  (n) => `enum State${n}: String {
    case idle, loading, failed

    /// What the user sees.
    var label: String {
        switch self {
        case .idle: return "Ready"
        case .loading: return "Loading"
        default: return rawValue.uppercased()
        }
    }
}`,
  (n, m) => `extension Model${m} {
    mutating func read${n}(_ json: [String: Any]) throws {
        guard let name = json["name"] as? String, !name.isEmpty else { return }
        self.name = name
        weight = json["weight"] as? ${n % 5 === 0 ? "Float" : "Double"} == nil ? 0 : weight
    }
}`,
  (n) => `protocol Source${n} {
    associatedtype Item
    /// The items in a range, or fewer at the end.
    func items(in range: Range<Int>, completion: @escaping ([Item]) -> Void)
}`,
  (n, m) => `func total${n}(of models: [Model${m}], limit: Int = ${n}) -> Double {
    var sum = 0.0
    for (index, model) in models.enumerated() where index < limit {
        sum += model.weight * Double(model.tags.filter { $0.hasPrefix("a") }.count)
    }
    return sum
}`,
];

const RARE = (n: number) => `func context${n}(for object: AnyObject) -> UnsafeMutableRawPointer {
    return Unmanaged.passUnretained(object).toOpaque()
}`;

/** Writes a project of about this many lines. The same arguments always give the same project. */
export function generateProject(folder: string, lines: number, linesPerFile = 200): void {
  let seed = 1;
  const random = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
  for (let file = 0, n = 0, written = 0; written < lines; file++) {
    const parts = [
      "import UIKit",
      `struct Model${file} {\n    var name = ""\n    var weight = 0.0\n    var tags: [String] = []\n}`,
    ];
    for (const end = Math.min(lines, written + linesPerFile); written < end; n++) {
      const part = (random(2000) === 0 ? RARE : SHAPES[random(SHAPES.length)])?.(n, random(file + 1)) ?? "";
      parts.push(part);
      written += part.split("\n").length + 1;
    }
    const group = path.join(folder, `Group${Math.floor(file / 50)}`);
    fs.mkdirSync(group, { recursive: true });
    fs.writeFileSync(path.join(group, `File${file}.swift`), `${parts.join("\n\n")}\n`);
  }
}
