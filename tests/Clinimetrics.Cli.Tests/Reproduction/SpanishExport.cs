using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Clinimetrics.Cli.Tests;

/// <param name="Labels">The meanings of the codes 1, 2 …, if it has any.</param>
internal sealed record ExportedColumn(string Name, double?[] Values, string[] Labels);

/// <summary>
/// The synthetic shoulder cohort as its author might keep it: one wide SPSS file with Spanish names and labelled codes.
/// </summary>
internal static class SpanishExport
{
    private const string YesNo = "yes=Sí|no=No";

    /// <summary>Each column's Spanish name, and its values in the order of their codes.</summary>
    private static readonly Dictionary<string, (string Name, string Values)> Plain = new()
    {
        ["age"] = ("edad", ""),
        ["years"] = ("años_evolucion", ""),
        ["sex"] = ("sexo", "woman=mujer|man=hombre"),
        ["side"] = ("lado", "left=izquierdo|right=derecho"),
        ["bmi"] = ("imc_cat", "under-25=<25|25-to-30=25-29,9|30-or-more=≥30"),
        ["smoking"] = ("tabaco", "never=No fumador|former=Exfumador|current=Fumador"),
        ["household"] = ("convivencia", "alone=Vive solo/a|with-partner=En pareja|widowed=Viudo/a"),
        ["education"] = ("estudios", "primary=Primarios|secondary=Secundarios|university=Universitarios"),
        ["back"] = ("prob_espalda", YesNo),
        ["neck"] = ("prob_cuello", YesNo),
        ["leg"] = ("prob_mmii", YesNo),
        ["arm"] = ("prob_mmss", YesNo),
        ["work"] = (
            "sit_laboral",
            "manual=Trabajo manual|office=Oficina|home=Ama de casa|retired=Jubilado|"
                + "student-or-unemployed=Estudiante o en paro|other=Otros"
        ),
        ["sick_leave"] = ("baja_laboral", YesNo),
        ["diagnosis"] = (
            "diagnostico",
            "cuff-tear=Rotura del manguito|instability=Inestabilidad|tendinopathy=Tendinopatía|"
                + "subacromial-no-tear=Síndrome subacromial sin rotura|frozen-shoulder=Capsulitis adhesiva|"
                + "necrosis=Necrosis|osteoarthritis=Artrosis|other=Otros"
        ),
        ["treatment"] = (
            "tto",
            "surgery=Cirugía|infiltration=Infiltración|rehabilitation=Rehabilitación|"
                + "waiting=En lista de espera|refused=Rechaza el tratamiento"
        ),
        ["motion_better"] = ("mejora_movilidad", "1=Sí|0=No"),
        ["daily_better"] = ("mejora_avd", "1=Sí|0=No"),
    };

    private static readonly Dictionary<string, string> ItemWords = (
        "pain=dolor|cms=constant|sf=sf36|other=contralateral|level=eva|work=trabajo|leisure=ocio|sleep=sueño|"
        + "height=altura|abduction=abd|external=rot_ext|internal=rot_int|strength=fuerza"
    )
        .Split('|')
        .Select(pair => pair.Split('='))
        .ToDictionary(pair => pair[0], pair => pair[1]);

    public static List<ExportedColumn> Shoulder()
    {
        var baseline = Rows("baseline");
        string[] ids = [.. baseline[1..].Select(row => row[0])];
        ExportedColumn numbers = new("num_paciente", [.. ids.Select((_, i) => (double?)i + 1)], []);
        return [numbers, .. Columns(baseline, ids, "_basal"), .. Columns(Rows("follow-up"), ids, "_post")];
    }

    /// <summary>Writes an uncompressed .sav file of numbers.</summary>
    public static string Save(this List<ExportedColumn> columns, string path)
    {
        using BinaryWriter file = new(File.Create(path));
        void Whole(params int[] values) => Array.ForEach(values, file.Write);
        void Text(string text, int width) =>
            file.Write([.. Encoding.UTF8.GetBytes(text), .. Enumerable.Repeat((byte)' ', width - Size(text))]);
        void Extension(int kind, string text)
        {
            Whole(7, kind, 1, Size(text));
            Text(text, Size(text));
        }

        var rows = columns[0].Values.Length;
        Text("$FL2@(#) SPSS DATA FILE", 64);
        Whole(2, columns.Count, 0, 0, rows);
        file.Write(100.0);
        Text("01 Jan 2600:00:00", 84);
        for (var j = 0; j < columns.Count; j++)
        {
            Whole(2, 0, 0, 0, 0x050802, 0x050802);
            Text($"V{j}", 8);
        }

        foreach (var (j, column) in columns.Index().Where(each => each.Item.Labels.Length > 0))
        {
            Whole(3, column.Labels.Length);
            foreach (var (place, label) in column.Labels.Index())
            {
                file.Write(place + 1.0);
                file.Write((byte)Size(label));
                Text(label, (Size(label) / 8 * 8) + 7);
            }

            Whole(4, 1, j + 1);
        }

        Extension(13, string.Join('\t', columns.Select((column, j) => $"V{j}={column.Name}")));
        Extension(20, "UTF-8");
        Whole(999, 0);
        for (var row = 0; row < rows; row++)
        {
            columns.ForEach(column => file.Write(column.Values[row] ?? double.MinValue));
        }

        return path;
    }

    private static int Size(string text) => Encoding.UTF8.GetByteCount(text);

    private static string[][] Rows(string visit) =>
        [
            .. File.ReadLines(Checkout.PathOf("notebooks", "data", "shoulder", $"synthetic-{visit}.csv"))
                .Select(line => line.Split(',')),
        ];

    private static IEnumerable<ExportedColumn> Columns(string[][] rows, string[] ids, string mark)
    {
        var rowOf = rows[1..].ToDictionary(row => row[0]);
        foreach (var (j, column) in rows[0].Index().Skip(1))
        {
            var (name, values) = Plain.GetValueOrDefault(column, (ItemName(column) + mark, ""));
            string[][] levels =
            [
                .. values.Split('|', StringSplitOptions.RemoveEmptyEntries).Select(level => level.Split('=')),
            ];
            double? Code(string? cell) =>
                cell is null or "" ? null
                : levels.Length > 0 ? Array.FindIndex(levels, level => level[0] == cell) + 1
                : double.Parse(cell, CultureInfo.InvariantCulture);
            yield return new(
                name,
                [.. ids.Select(id => Code(rowOf.GetValueOrDefault(id)?[j]))],
                [.. levels.Select(level => level[1])]
            );
        }
    }

    private static string ItemName(string column) =>
        Regex.Replace(
            string.Join('_', column.Split('_').Select(word => ItemWords.GetValueOrDefault(word, word))),
            @"(?<=[a-z])_(?=\d)",
            ""
        );
}
