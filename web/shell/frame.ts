// What a page in a frame tells its host. Messages are JSON text, as Canvas requires.

export function tellHost(subject: string, content: object): void {
  if (parent !== self) parent.postMessage(JSON.stringify({ subject, ...content }), "*");
}

/** Asks for a frame as tall as the element, whenever that changes and is wanted. */
export function reportHeight(element: Element, wanted: () => boolean): void {
  new ResizeObserver(() => {
    const height = Math.ceil(element.getBoundingClientRect().height);
    if (height && wanted()) tellHost("lti.frameResize", { height });
  }).observe(element);
}
