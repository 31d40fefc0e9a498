namespace Clinimetrics;

/// <summary>Answers to one form of a questionnaire, read as answers to another.</summary>
public static class OtherForms
{
    /// <summary>
    /// The same answers, checked against a form whose items have the same names, such as a short form. Its scores and
    /// subscales then apply. Give the answers as they were given, before any reversing.
    /// </summary>
    public static Responses AsForm(this Responses answers, Instrument form)
    {
        Column[] items = [.. answers.Names.Select(item => new Column(item, answers[item]))];
        IEnumerable<Column> extras = answers
            .Extras.Where(extra => !answers.Names.Contains(extra.Key))
            .Select(extra => new Column(extra.Key, extra.Value));
        return new Dataset("the answers", [.. items, .. extras]) { Findings = answers.Findings }.Responses(form);
    }
}
