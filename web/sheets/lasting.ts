const playgrounds = new WeakMap<Node, Map<string, unknown>>();

/** For what no link should hold, yet must be there on coming back to a view. It lasts as long as the playground. */
export function lasting<Value>(part: Element, name: string, make: () => Value): Value {
  const root = part.getRootNode();
  const values = playgrounds.get(root) ?? new Map<string, unknown>();
  playgrounds.set(root, values);
  if (!values.has(name)) values.set(name, make());
  return values.get(name) as Value;
}
