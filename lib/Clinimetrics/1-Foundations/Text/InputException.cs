namespace Clinimetrics;

/// <summary>The data or the request is at fault. The message names the place and the cause, and is fit to show as it is.</summary>
public sealed class InputException(string message, Exception? inner = null) : Exception(message, inner);
