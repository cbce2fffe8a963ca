// XML by local names: writers differ in their prefixes.
import { Parser } from "saxen";

export type Attributes = Record<string, string>;

interface Visitor {
  open(name: string, attributes: () => Attributes): void;
  /** `text` is the element's own; `parent` is the element around it. */
  close?(name: string, text: string, parent?: string): void;
}

function local(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

export function walkXml(xml: string, visitor: Visitor): void {
  const path: string[] = [];
  let text = "";
  const parser = new Parser();
  parser.on("openTag", (tag, attributes, decode) => {
    text = "";
    path.push(local(tag));
    visitor.open(local(tag), () => {
      const found: Attributes = {};
      for (const [key, value] of Object.entries(attributes())) {
        if (!key.startsWith("xmlns")) found[local(key)] = decode(value);
      }
      return found;
    });
  });
  parser.on("text", (part, decode) => {
    text += decode(part);
  });
  parser.on("cdata", (part) => {
    text += part;
  });
  parser.on("closeTag", () => visitor.close?.(path.pop() ?? "", text, path.at(-1)));
  if (xml) parser.parse(xml);
}

/** The attributes of every element of this name, or of those directly inside `within`. */
export function elements(xml: string, name: string, within?: string): Attributes[] {
  const found: Attributes[] = [];
  let last: Attributes = {};
  walkXml(xml, {
    open(tag, attributes) {
      if (tag === name) last = attributes();
    },
    close(tag, _, parent) {
      if (tag === name && (!within || parent === within)) found.push(last);
    },
  });
  return found;
}
