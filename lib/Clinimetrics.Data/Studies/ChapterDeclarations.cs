using System.Text.Json;

namespace Clinimetrics.Data;

/// <summary>
/// What a notebook can ask a study for by name. It is read from the study file alone, so it needs no sound data.
/// </summary>
internal static class ChapterDeclarations
{
    public static IEnumerable<Phrase> Absent(JsonPlace supplied, JsonPlace chapter) =>
        Of(chapter).ExceptBy(Of(supplied).Select(each => each.English), each => each.English);

    /// <summary>A scale's "name", or else its instrument as the study file refers to it.</summary>
    public static string NameOf(JsonPlace scale) =>
        scale.Kind == JsonValueKind.String
            ? scale.Text
            : (scale.Find("name") ?? scale.Find("instrument"))?.Text ?? "scale";

    private static IEnumerable<Phrase> Of(JsonPlace study)
    {
        IEnumerable<string> Names(string key) => study.List(key).Select(entry => entry["name"].Text);
        IEnumerable<JsonPlace> changes = study.List("changes").Concat(study.List("anchors"));
        return
        [
            .. study.List("visits").DefaultIfEmpty().SelectMany(visit => OfVisit(study, visit)),
            .. Names("variables").Select(name => Tr($"the variable {name}")),
            .. Names("groups").Select(name => Tr($"the groups {name}")),
            .. Names("anchors").Select(name => Tr($"the anchor {name}")),
            .. study.List("retests").Select(OfRetest),
            .. changes.Select(change => Tr($"the change from {change["before"].Text} to {change["after"].Text}")),
            .. study.List("hypotheses").Select(hypothesis => Tr($"the hypothesis {hypothesis.Text}")),
        ];
    }

    private static IEnumerable<Phrase> OfVisit(JsonPlace study, JsonPlace? visit)
    {
        string name = StudyReader.Name(visit);
        IEnumerable<string> scales = (visit?.Find("scales") ?? study.Find("scales"))?.Elements.Select(NameOf) ?? [];
        return [Tr($"the visit {name}"), .. scales.Select(scale => Tr($"the scale {scale} at {name}"))];
    }

    private static Phrase OfRetest(JsonPlace retest) =>
        retest.Find("stable") is null
            ? Tr($"the retest from {retest["first"].Text} to {retest["second"].Text}")
            : Tr($"the retest from {retest["first"].Text} to {retest["second"].Text}, in the \"stable\" patients");
}
