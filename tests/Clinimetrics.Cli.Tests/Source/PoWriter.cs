using System.Text;

namespace Clinimetrics.Cli.Tests;

/// <summary>Brings a catalogue up to date with the source, as gettext's msgmerge would.</summary>
internal static class PoWriter
{
    /// <summary>The source's sentences in its order, each with the translation that it had, or an empty one.</summary>
    public static string Merge(string header, IEnumerable<SourceSentence> sentences, IEnumerable<PoEntry> known)
    {
        var earlier = known.ToLookup(entry => (entry.Context, entry.English));
        StringBuilder po = new(header.TrimEnd() + "\n");
        foreach (var uses in sentences.GroupBy(sentence => (sentence.Context, sentence.English)))
        {
            SourceSentence first = uses.First();
            PoEntry? entry = earlier[uses.Key].LastOrDefault();
            po.Append('\n');
            if (first.Values.Count > 0)
            {
                po.Append("#. ").AppendJoin("; ", first.Values.Select((value, i) => $"{{{i}}} {value}")).Append('\n');
            }

            po.Append("#: ").AppendJoin(' ', uses.Select(use => Path.GetFileName(use.File)).Distinct()).Append('\n');
            po.Append(entry is { IsFuzzy: true } ? "#, fuzzy\n" : "")
                .Append(first.Values.Count > 0 ? "#, csharp-format\n" : "");
            po.Append(Field("msgctxt", first.Context))
                .Append(Field("msgid", first.English))
                .Append(Field("msgstr", entry?.Translation ?? ""));
        }

        return po.ToString();
    }

    private static string Field(string keyword, string? text) =>
        text is null
            ? ""
            : $"{keyword} \"{text.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("\n", "\\n").Replace("\t", "\\t")}\"\n";
}
