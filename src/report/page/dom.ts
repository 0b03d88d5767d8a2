// Strings become text nodes here, and nothing on the page is ever parsed as HTML.
export type Child = Node | string | false | undefined

const present = (children: Child[]) => children.filter((child) => child !== false && child !== undefined)

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = Object.assign(document.createElement(tag), properties)
  node.append(...present(children))
  return node
}

export const byId = (id: string) => document.getElementById(id)!

export function fill(id: string, ...children: Child[]): void {
  byId(id).replaceChildren(...present(children))
}

export const muted = (...children: Child[]) => element('span', { className: 'muted' }, ...children)

/** Turns a message into DOM nodes, with its backtick spans as `<code>` elements. */
export function prose(text: string): Child[] {
  return text
    .split(/(`+)(.*?)(?<!`)\1(?!`)/)
    .flatMap((part, at): Child[] => [[part], [], [element('code', {}, part.trim())]][at % 3]!)
}

/** A `<details>` element that renders its content when first opened, which keeps a large report fast. */
export function folded(summary: Child[], content: () => Child, isOpen = false): HTMLDetailsElement {
  const details = element('details', { open: isOpen }, element('summary', {}, ...summary), isOpen && content())
  details.addEventListener('toggle', () => details.children.length === 1 && details.append(...present([content()])))
  return details
}

/** A list that shows its first `size` items, with a "Show more" button for the rest. */
export function paged<T>(items: T[], size: number, render: (item: T) => Child, className = 'plain'): HTMLElement {
  const list = element('ul', { className })
  const more = element('button', { type: 'button', className: 'more' })
  const extend = (amount: number) => {
    const from = list.children.length
    const added = items.slice(from, from + amount).map((item) => element('li', { tabIndex: -1 }, render(item)))
    list.append(...added)
    more.hidden = list.children.length === items.length
    more.textContent = `Show more (${number(items.length - list.children.length)} left)`
    return added[0]
  }
  more.addEventListener('click', () => extend(size * 4)?.focus())
  extend(size)
  return element('div', {}, list, more)
}

export const number = (amount: number) => amount.toLocaleString('en-US')
export const count = (amount: number, noun: string) => `${number(amount)} ${noun}${amount === 1 ? '' : 's'}`
export const size = (bytes: number) =>
  bytes < 1000 ? `${bytes} B` : `${number(Number((bytes / 1000).toFixed(bytes < 10_000 ? 1 : 0)))} kB`

export function percent(share: number): string {
  return share > 0 && share < 0.01 ? '<1%' : `${Math.round(share * 100)}%`
}
