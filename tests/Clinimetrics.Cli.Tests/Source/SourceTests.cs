using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Clinimetrics.Cli.Tests;

public class SourceTests
{
    private static readonly LibrarySource Source = new(Checkout.PathOf("lib"), AppContext.BaseDirectory);
    private static readonly string Translations = Checkout.PathOf("lib", "Clinimetrics", "Translations");

    public static TheoryData<string> Catalogues =>
        [.. Directory.GetFiles(Translations, "*.po").Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Catalogues))]
    public void A_catalogue_translates_every_sentence_of_the_source_and_no_other(string name)
    {
        SourceSentence[] sentences = [.. SourceSentences.Marked(Source)];
        if (Environment.GetEnvironmentVariable("CLINIMETRICS_WRITE_DOCS") == "1")
        {
            string path = Path.Combine(Translations, name);
            File.WriteAllText(path, PoWriter.Merge(File.ReadAllText(path).Split("\n\n")[0], sentences, Entries(name)));
        }

        var used = sentences.Select(sentence => (sentence.Context, sentence.English)).ToList();
        var translated = Entries(name)
            .Where(entry => entry.IsTranslated)
            .Select(entry => (entry.Context, entry.English))
            .ToList();
        None([
            .. used.Except(translated).Select(key => $"missing: {key}"),
            .. translated.Except(used).Select(key => $"unused: {key}"),
        ]);
    }

    [Theory]
    [MemberData(nameof(Catalogues))]
    public void A_translation_has_the_placeholders_of_its_English(string name)
    {
        static IEnumerable<string> Places(string text) =>
            Regex.Matches(text, @"\{\d+\}|[{}]").Select(place => place.Value);
        None(
            Entries(name)
                .Where(entry => !Places(entry.English).ToHashSet().SetEquals(Places(entry.Translation)))
                .Select(entry => entry.English)
        );
    }

    [Fact]
    public void No_words_reach_a_phrase_or_a_refusal_past_the_catalogue() => None(SourceSentences.Unmarked(Source));

    [Fact]
    public void A_floor_of_the_statistics_library_uses_only_the_floors_below_it()
    {
        static int Floor(SyntaxTree? tree) =>
            Regex.Match(tree?.FilePath ?? "", @"^Clinimetrics/(\d)-") is { Success: true } found
                ? found.Groups[1].Value[0] - '0'
                : 0;
        Assert.DoesNotContain(Source.Files, file =>
            file.SyntaxTree.FilePath.StartsWith("Clinimetrics/", StringComparison.Ordinal)
            && Floor(file.SyntaxTree) == 0
        );
        None(
            from use in Source.All<SimpleNameSyntax>()
            let floor = Floor(use.Node.SyntaxTree)
            where floor > 0
            let symbol = use.File.GetSymbolInfo(use.Node).Symbol
            where
                symbol is not (null or INamespaceSymbol) && symbol.Locations.Any(home => Floor(home.SourceTree) > floor)
            select $"{LibrarySource.PlaceOf(use.Node)} uses {symbol}"
        );
    }

    private static List<PoEntry> Entries(string name) =>
        PoFile.Read(new StringReader(File.ReadAllText(Path.Combine(Translations, name))));

    private static void None(IEnumerable<string> faults) => Assert.True(!faults.Any(), string.Join('\n', faults));
}
