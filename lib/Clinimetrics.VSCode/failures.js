// What a student reads when a cell fails.

const INPUT_ERROR = /Clinimetrics\.InputException: ([^]*?)(?:\r?\n {3}at |\r?\n ---> |$)/;
const UNKNOWN_NAME = /error CS0103|typecheck error The value or constructor/;

/** @param {import("./kernel").Failure} failure */
function explain({ message, wasStopped }) {
  if (wasStopped) return "Stopped. The notebook's variables are gone, so run it again from the top.";

  // A refusal names its place and its cause, and the stack behind it helps nobody.
  const refusal = INPUT_ERROR.exec(message)?.[1];
  if (refusal !== undefined) return refusal;

  return UNKNOWN_NAME.test(message) ? `${message}\n\nIf a cell above defines that name, run that cell first.` : message;
}

module.exports = { explain };
