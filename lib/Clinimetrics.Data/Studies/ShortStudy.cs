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
        Check(selection, subscales);
        object scale = selection.Instrument is { } instrument
            ? new
            {
                instrument = instrument.Id,
                map = selection.Map,
                labels = selection.Labels,
            }
            : SumScale(selection, subscales);
        var study = new
        {
            file,
            sheet = options.Sheet,
            @decimal = options.DecimalMark,
            separator = options.Separator,
            encoding = options.Encoding,
            headerRow = options.HeaderRow,
            where = options.Where,
            stacked = options.Stacked is var (item, answer) ? new { item, answer } : null,
            missingCodes = selection.MissingCodes,
            scales = new[] { scale },
            groups = groups.Distinct(StringComparer.OrdinalIgnoreCase).Select(name => new { name }),
        };
        JsonPlace root = new(JsonSerializer.SerializeToElement(study, WithoutNulls), "", "$");
        return StudyReader.Read(root, folder: "", file: null, selection.Instrument);
    }

    private static void Check(ItemSelection selection, IReadOnlyList<ItemSet>? subscales)
    {
        if (selection.Subscale is not null)
        {
            throw StudyRefusals.SubscaleChosen();
        }

        bool hasItems = selection.Items is not null,
            hasSubscales = subscales is not null,
            hasRange = selection.Range is not null;
        if (selection.Instrument is not null && (hasItems || hasRange || selection.Reverse.Count > 0 || hasSubscales))
        {
            throw StudyRefusals.ItemsBesideInstrument();
        }

        if (selection.Instrument is null && ((!hasRange && selection.Labels is null) || hasItems == hasSubscales))
        {
            throw StudyRefusals.NoItems();
        }

        if (subscales?.DistinctBy(set => set.Name).Count() < subscales?.Count)
        {
            throw StudyRefusals.RepeatedSubscale();
        }
    }

    private static object SumScale(ItemSelection selection, IReadOnlyList<ItemSet>? subscales)
    {
        Phrase label = Tr("a sum scale");
        ValueRange range = selection.Range ?? new(1, selection.Labels!.Count);
        return new
        {
            label = new { en = label.English, es = label.Spanish },
            items = selection.Items,
            subscales = subscales?.ToDictionary(set => set.Name, set => set.Items),
            range = new[] { range.Minimum, range.Maximum },
            labels = selection.Labels,
            reverse = selection.Reverse,
        };
    }
}
