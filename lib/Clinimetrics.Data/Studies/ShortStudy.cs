using System.Text.Json;
using System.Text.Json.Serialization;

namespace Clinimetrics.Data;

/// <summary>Puts a study of one file together in memory, in the form that a study file has.</summary>
internal static class ShortStudy
{
    private static readonly JsonSerializerOptions WithoutNulls = new()
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    public static Study Read(
        string file,
        ItemSelection selection,
        IReadOnlyList<string> groups,
        IReadOnlyList<ItemSet>? subscales,
        ReadOptions options
    )
    {
        string? fault = selection switch
        {
            { Subscale: not null } => "A study covers every subscale of its instrument, so none can be chosen.",
            { Instrument: not null }
                when selection.Items is not null
                    || selection.Range is not null
                    || selection.Reverse.Count > 0
                    || subscales is not null =>
                "The instrument declares its items, their range and their direction. Say where its items are "
                    + "with a map (--map).",
            { Instrument: null } when selection.Range is null || (selection.Items is null) == (subscales is null) =>
                "Say what the items are: an instrument (--instrument), or their range (--range) and either "
                    + "the items (--items) or each subscale's (--scale).",
            _ when subscales?.DistinctBy(set => set.Name).Count() < subscales?.Count =>
                "Each subscale needs a name of its own.",
            _ => null,
        };
        object scale =
            fault is not null ? throw new InputException(fault)
            : selection.Instrument is { } instrument ? new { instrument = instrument.Id, map = selection.Map }
            : new
            {
                label = new { en = "a sum scale", es = "una escala sumativa" },
                items = selection.Items,
                subscales = subscales?.ToDictionary(set => set.Name, set => set.Items),
                range = new[] { selection.Range!.Value.Minimum, selection.Range.Value.Maximum },
                reverse = selection.Reverse,
            };
        var study = new
        {
            file,
            sheet = options.Sheet,
            @decimal = options.DecimalMark,
            separator = options.Separator,
            encoding = options.Encoding,
            headerRow = options.HeaderRow,
            missingCodes = selection.MissingCodes,
            scales = new[] { scale },
            groups = groups.Distinct(StringComparer.OrdinalIgnoreCase).Select(name => new { name }),
        };
        return StudyReader.Read(
            new JsonPlace(JsonSerializer.SerializeToElement(study, WithoutNulls), "", "$"),
            "",
            null,
            selection.Instrument
        );
    }
}
