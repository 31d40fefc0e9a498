using System.Text;
using static Clinimetrics.Translation;

namespace Clinimetrics.Tests;

public class PhraseTests
{
    [Fact]
    public void A_translated_phrase_is_a_value_like_one_that_was_written_out()
    {
        Phrase translated = Finding.RowsDropped(3, 10).Message;
        Phrase written = new(
            "3 of 10 rows were left out because of missing values.",
            "Se excluyeron 3 de 10 filas por valores ausentes."
        );

        Assert.Equal(written, translated);
        Assert.Equal(written.GetHashCode(), translated.GetHashCode());
        Assert.NotEqual(written with { Spanish = "otro" }, translated);
        Assert.Equal(new("other", written.Spanish), Finding.RowsDropped(3, 10).Message with { English = "other" });
    }

    [Fact]
    public void A_users_text_is_never_translated_or_read_as_a_template()
    {
        string name = "{0} 1.5";

        Assert.Equal("Alpha", ((Phrase)"Alpha").Spanish);
        Assert.Equal("Alpha", Phrase.Of($"Alpha").Spanish);
        Assert.Equal("{0} 1.5 {Alfa} 0,50", Tr($"{name} {{{Tr("Alpha")}}} {0.5:0.00}").Spanish);
    }

    [Fact]
    public void A_value_that_changes_later_is_kept_as_it_was()
    {
        StringBuilder text = new("before");
        Phrase[] phrases = [Phrase.Of($"{text}"), Tr($"{text}")];
        text.Clear();

        Assert.All(phrases, phrase => Assert.Equal("before", phrase.Spanish));
    }

    [Fact]
    public void A_catalogue_is_read_as_a_translators_tool_saves_it()
    {
        const string Saved = """
            msgid ""
            msgstr "Language: es\n"

            #, csharp-format
            msgctxt "table"
            msgid ""
            "Say \"{0}\" "
            "twice\n"
            msgstr "Diga «{0}» \\"
            #, fuzzy, csharp-format
            msgid "Guess"
            msgstr "Conjetura"

            #~ msgid "Gone"
            #~ msgstr "Ido"
            """;

        Assert.Equal(
            [new("table", "Say \"{0}\" twice\n", "Diga «{0}» \\", false), new(null, "Guess", "Conjetura", true)],
            PoFile.Read(new StringReader(Saved.ReplaceLineEndings("\r\n")))
        );
    }
}
