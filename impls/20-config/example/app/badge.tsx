// oxlint-disable-next-line no-unused-vars
function html(tag: string, _attributes: unknown, ...children: unknown[]): string {
  return `<${tag}>${children.join("")}</${tag}>`;
}

export function badge(unread: number): string {
  return <b>{unread > 99 ? "99+" : unread}</b>;
}
