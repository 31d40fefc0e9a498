using Clinimetrics.Data;

namespace Clinimetrics.Reporting;

/// <summary>The report as a Word document, in the order of a manuscript.</summary>
internal static class ReportDocument
{
    public static void Write(Stream output, ValidationResult result, Section[] sections, Language language)
    {
        WordDocument document = new(language);
        MethodsText methods = new(result);
        document.Add(Verdicts.Title(result), "Title");
        document.Add(Verdicts.Basis(result), "Subtitle");
        AddSummary(document, result);
        document.Add(MethodsText.Title, "Heading1");
        document.Add(methods.Paragraph);
        Array.ForEach(sections, section => AddSection(document, section));
        AddReferences(document, methods.References);
        document.Write(output, footer: result.IsSynthetic ? Tr($"{result.Title} (synthetic data)") : result.Title);
    }

    private static void AddSummary(WordDocument document, ValidationResult result)
    {
        document.Add(Verdicts.SummaryTitle, "Heading1");
        Array.ForEach(Verdicts.General(result), finding => document.AddListed("•", finding.Message));
        document.Add(RatingsTable.Of(result, isNarrow: true));
        foreach ((Phrase title, Finding[] lines) in Verdicts.Blocks(result))
        {
            document.Add(title, "Heading2");
            Array.ForEach(lines, line => document.AddListed("•", line.Message));
        }
    }

    private static void AddSection(WordDocument document, Section section)
    {
        document.Add(section.Explorers.Count > 0 ? Tr("Items") : section.Title, "Heading1");
        foreach (Table table in section.Tables)
        {
            document.Add(table);
        }
    }

    private static void AddReferences(WordDocument document, IEnumerable<string> references)
    {
        document.Add(Tr("References"), "Heading1");
        foreach ((int i, string reference) in references.Index())
        {
            document.AddListed($"{i + 1}.", reference);
        }
    }
}
