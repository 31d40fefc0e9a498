using System.Text;

namespace Clinimetrics.Cli;

/// <summary>
/// Names or answers with commas between them. One that holds a comma stands in double quotes, as in CSV.
/// </summary>
internal static class CommaList
{
    public static string[] Split(string text)
    {
        List<string> parts = [];
        for (int start = 0; start < text.Length; )
        {
            start += text.AsSpan(start).Length - text.AsSpan(start).TrimStart().Length;
            (string part, int end) = Quoted(text, start) ?? Plain(text, start);
            parts.Add(part.Trim());
            start = end + 1;
        }

        return [.. parts.Where(part => part != "")];
    }

    private static (string Part, int End) Plain(string text, int start)
    {
        int end = text.IndexOf(',', start) is >= 0 and int comma ? comma : text.Length;

        // The right side of item="Last week, I slept" may be quoted alone.
        int equals = text.IndexOf("=\"", start, end - start, StringComparison.Ordinal);
        return equals >= 0 && Quoted(text, equals + 1) is var (value, after)
            ? (text[start..(equals + 1)] + value, after)
            : (text[start..end], end);
    }

    /// <summary>
    /// Null unless a quote opens here, and closes before a comma or the end. Two quotes within are one.
    /// </summary>
    private static (string Part, int End)? Quoted(string text, int start)
    {
        StringBuilder part = new();
        for (int i = start + 1; i < text.Length && text[start] == '"'; i++)
        {
            if (text[i] == '"' && !text.AsSpan(++i).StartsWith('"'))
            {
                ReadOnlySpan<char> rest = text.AsSpan(i).TrimStart();
                return rest is [] or [',', ..] ? (part.ToString(), text.Length - rest.Length) : null;
            }

            part.Append(text[i]);
        }

        return null;
    }
}
