/** Finds and updates elements of the playground, the interactive page that ../body.html defines. */

/** Finds the element that has this id. */
export function element<Kind extends Element = HTMLElement>(id: string): Kind {
  return document.querySelector(`#${id}`) as Kind;
}

/** Calls `listener` on each event of this type on the element that has this id. */
export function on<Type extends keyof HTMLElementEventMap>(
  id: string,
  type: Type,
  listener: (event: HTMLElementEventMap[Type]) => unknown,
): void {
  element(id).addEventListener(type, listener);
}

/** Whether a key was pressed in a field or a dialog, where it must not act as a shortcut. */
export function isTyping({ target }: KeyboardEvent): boolean {
  return target instanceof Element && target.closest('input, textarea, select, dialog') !== null;
}

/** Shows a message until it is closed or replaced. An empty one closes it. */
export function notify(message: string): void {
  element('message').textContent = message;
  element('notice').classList.toggle('open', message !== '');
}
