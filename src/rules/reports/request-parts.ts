import type { RequestPart } from '../../site/use-facts';

/** For a message that says where a text comes from. */
export const REQUEST_PARTS: Readonly<Record<RequestPart, string>> = {
  headers: "the request's headers",
  query: "the request's query",
  body: "the request's body",
  parameters: "the request's URL parameters",
  cookies: "the request's cookies",
  url: "the request's URL",
  message: "a socket's message",
};
