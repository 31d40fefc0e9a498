namespace Clinimetrics;

/// <summary>
/// The data or the request is at fault. The message names the place and the cause, and is fit to show as it is.
/// </summary>
public sealed class InputException(string message, Exception? inner = null) : Exception(message, inner)
{
    internal InputException(Phrase text, Exception? inner = null)
        : this(text.English, inner) => Text = text;

    /// <summary>The message in each language. <see cref="Exception.Message"/> is the English.</summary>
    public Phrase Text { get; } = message;
}
