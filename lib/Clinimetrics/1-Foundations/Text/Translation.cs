namespace Clinimetrics;

/// <summary>Marks the library's own English for translation. The translations are in <c>Translations/</c>.</summary>
internal static class Translation
{
    private static Dictionary<(string? Context, string English), string>? spanish;

    /// <param name="english">A literal, since the catalogue is made from the source.</param>
    /// <param name="context">Tells apart two uses of one English text that translate differently.</param>
    public static Phrase Tr(string english, string? context = null) =>
        Phrase.From(language => Find(english, context, language));

    /// <summary>
    /// As <see cref="Tr(string, string?)"/>, with values. Numbers and inner phrases follow the language.
    /// </summary>
    public static Phrase Tr(Sentence english, string? context = null) =>
        Phrase.From(language => english.Fill(Find(english.Template, context, language), Phrase.NumberFormat(language)));

    private static string Find(string english, string? context, Language language) =>
        language == Language.Spanish
            ? (spanish ??= Load("es")).GetValueOrDefault((context, english), english)
            : english;

    private static Dictionary<(string?, string), string> Load(string code)
    {
        using StreamReader file = new(typeof(Translation).Assembly.GetManifestResourceStream($"{code}.po")!);
        Dictionary<(string?, string), string> catalogue = [];
        foreach (PoEntry entry in PoFile.Read(file))
        {
            if (entry.IsTranslated)
            {
                catalogue[(entry.Context, entry.English)] = entry.Translation;
            }
        }

        return catalogue;
    }
}
