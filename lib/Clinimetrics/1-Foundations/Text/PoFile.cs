using System.Text;

namespace Clinimetrics;

/// <param name="IsFuzzy">A translator's tool guessed the translation, and no one has checked it.</param>
internal sealed record PoEntry(string? Context, string English, string Translation, bool IsFuzzy)
{
    public bool IsTranslated => Translation != "" && !IsFuzzy;
}

/// <summary>Reads a gettext catalogue as translators' tools save it. Plural forms are not used.</summary>
internal static class PoFile
{
    /// <summary>The entries, without the header.</summary>
    public static List<PoEntry> Read(TextReader file)
    {
        List<PoEntry> entries = [];
        StringBuilder context = new(),
            english = new(),
            translation = new();
        StringBuilder? field = null;
        bool isFuzzy = false;

        while (file.ReadLine()?.Trim() is { } line)
        {
            if (field == translation && !line.StartsWith('"'))
            {
                CloseEntry();
            }

            if (line is "" or ['#', ..])
            {
                isFuzzy |= line is ['#', ',', ..] && line.Contains("fuzzy", StringComparison.Ordinal);
                continue;
            }

            int quote = line.IndexOf('"');
            field = line.AsSpan(0, Math.Max(quote, 0)).TrimEnd() switch
            {
                "msgctxt" => context,
                "msgid" => english,
                "msgstr" => translation,
                "" when quote == 0 && field is not null => field,
                _ => throw new FormatException($"The catalogue has a line that is not understood: {line}"),
            };
            Unescape(line[(quote + 1)..^1], field);
        }

        CloseEntry();
        return entries;

        void CloseEntry()
        {
            if (english.Length > 0)
            {
                entries.Add(
                    new(
                        context.Length > 0 ? context.ToString() : null,
                        english.ToString(),
                        translation.ToString(),
                        isFuzzy
                    )
                );
            }

            context.Length = english.Length = translation.Length = 0;
            (field, isFuzzy) = (null, false);
        }
    }

    private static void Unescape(string text, StringBuilder into)
    {
        int start = 0;
        for (int slash; (slash = text.IndexOf('\\', start)) >= 0; start = slash + 2)
        {
            char escaped = text[slash + 1];
            into.Append(text, start, slash - start)
                .Append(
                    escaped == 'n' ? '\n'
                    : escaped == 't' ? '\t'
                    : escaped
                );
        }

        into.Append(text, start, text.Length - start);
    }
}
