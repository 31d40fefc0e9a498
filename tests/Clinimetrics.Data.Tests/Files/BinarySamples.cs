using System.IO.Compression;
using System.Text;

namespace Clinimetrics.Data.Tests;

/// <summary>
/// Writes small SPSS and Stata files of one shape: a labelled number "answer", whose codes 9 and 90 to 99 mean missing,
/// a string "note" and a date "seen". The layouts are those of the formats' descriptions, written without the readers'
/// code.
/// </summary>
internal static class BinarySamples
{
    public const int NoteWidth = 12;

    /// <param name="compression">0 none, 1 bytecode, 2 zlib.</param>
    public static byte[] Sav(
        (double Answer, string Note)[] rows,
        int compression,
        bool bigEndian = false,
        string yes = "Sí"
    )
    {
        Bytes file = new(bigEndian),
            cases = new(bigEndian);
        file.Text(compression == 2 ? "$FL3" : "$FL2", 64, ' ')
            .Int32(2, 4, compression, 0, rows.Length)
            .Double(100)
            .Text("", 84, ' ');
        file.Int32(2, 0, 1, -3, 5 << 16, 5 << 16)
            .Text("ANSWER", 8, ' ')
            .Int32(6)
            .Text("Dolor?", 8, ' ')
            .Double(90, 99, 9);
        file.Int32(2, NoteWidth, 0, 0, 1 << 16, 1 << 16).Text("NOTE", 8, ' ').Int32(2, -1, 0, 0, 0, 0).Text("", 8, ' ');
        file.Int32(2, 0, 0, 0, 20 << 16, 20 << 16).Text("SEEN", 8, ' ');
        file.Int32(3, 2)
            .Double(1)
            .Whole(Encoding.UTF8.GetByteCount(yes), 1)
            .Text(yes, 7, ' ')
            .Double(2)
            .Whole(2, 1)
            .Text("No", 7, ' ')
            .Int32(4, 1, 1);
        file.Int32(7, 13, 1, 33)
            .Text("ANSWER=answer\tNOTE=note\tSEEN=seen")
            .Int32(7, 20, 1, 5)
            .Text("UTF-8")
            .Int32(999, 0);

        (int Code, byte[] Raw)[] slots = [.. rows.SelectMany(row => Slots(row.Answer, row.Note, bigEndian))];
        foreach (var eight in slots.Chunk(8))
        {
            cases.AddRange(
                compression == 0 ? [] : [.. eight.Select(slot => (byte)slot.Code), .. new byte[8 - eight.Length]]
            );
            cases.AddRange(eight.Where(slot => compression == 0 || slot.Code == 253).SelectMany(slot => slot.Raw));
        }

        return compression < 2 ? [.. file, .. cases] : Zipped(file, [.. cases]);
    }

    public static byte[] Dta((double Answer, string Note)[] rows, int release, bool bigEndian = false)
    {
        Bytes file = new(bigEndian, release < 118 ? Encoding.Latin1 : Encoding.UTF8);
        bool tagged = release >= 117;
        int name = release < 118 ? 33 : 129,
            split = release switch
            {
                117 => 4,
                118 => 2,
                _ => 3,
            };
        Bytes Tag(string tag) => file.Text(tagged ? tag : "");
        void Section(string tag, int size, params string[] texts)
        {
            Tag($"<{tag}>");
            Array.ForEach(texts, text => file.Text(text, size));
            Tag($"</{tag}>");
        }

        if (tagged)
        {
            TaggedHeader(file, release, rows.Length, bigEndian);
        }
        else
        {
            BareHeader(file, release, rows.Length, bigEndian);
        }

        int formatSize =
            release == 113 ? 12
            : release < 118 ? 49
            : 57;
        Section("varnames", name, "answer", "note", "seen");
        Section("sortlist", release == 119 ? 4 : 2, "", "", "", "");
        Section("formats", formatSize, "%9.0g", "%9s", "%td");
        Section("value_label_names", name, "yn", "", "");
        Section("variable_labels", release < 118 ? 81 : 321, "Dolor?", "", "");
        file.Text(tagged ? "<characteristics></characteristics><data>" : "\0\0\0\0\0");
        foreach (var (i, (answer, note)) in rows.Index())
        {
            // The plain gap is 2^1023, and .a the step after it. 1 January 1970 is day 3,653.
            _ =
                double.IsNaN(answer) ? file.Whole(0x7FE0000000000000, 8)
                : answer is 9 or (>= 90 and <= 99) ? file.Whole(0x7FE0010000000000, 8)
                : file.Double(answer);
            (tagged ? file.Whole(2, split).Whole(i + 1, 8 - split) : file.Text(note, NoteWidth)).Whole(3653, 2);
        }

        Tag("</data><strls>");
        foreach (var (i, (_, note)) in rows.Index().Where(_ => tagged))
        {
            file.Text("GSO")
                .Int32(2)
                .Whole(i + 1, release == 117 ? 4 : 8)
                .Whole(130, 1)
                .Int32(NoteWidth + 1)
                .Text(note, NoteWidth + 1);
        }

        Tag("</strls><value_labels><lbl>")
            .Int32(32)
            .Text("yn", name + 3)
            .Int32(2, 8, 0, 4, 1, 2)
            .Text("Sí", 4)
            .Text("No", 4);
        return [.. Tag("</lbl></value_labels></stata_dta>")];
    }

    /// <summary>
    /// A workbook with these rows of XML in its one sheet. Style 1 is a date, 3 a percentage, 4 is 000 and 5 is 0.00,
    /// and shared string 0 is "answer" in two runs.
    /// </summary>
    public static byte[] Xlsx(
        string rows,
        CompressionLevel level = CompressionLevel.NoCompression,
        string afterRows = "",
        string settings = ""
    )
    {
        static string Link(string id, string kind, string target) =>
            $"""<Relationship Id="{id}" Type="http://x/{kind}" Target="{target}"/>""";
        string bookLinks =
            Link("a", "worksheet", "/xl/one.xml")
            + Link("b", "styles", "styles.xml")
            + Link("c", "sharedStrings", "../xl/texts.xml");
        const string styles = """
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="0&quot; days&quot;"/>
            <numFmt numFmtId="165" formatCode="000"/></numFmts>
            <cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="164"/>
            <xf numFmtId="9"/><xf numFmtId="165"/><xf numFmtId="2"/></cellXfs></styleSheet>
            """;
        (string, string)[] parts =
        [
            ("_rels/.rels", $"<Relationships>{Link("a", "officeDocument", "xl/workbook.xml")}</Relationships>"),
            ("xl/_rels/workbook.xml.rels", $"<Relationships>{bookLinks}</Relationships>"),
            (
                "xl/workbook.xml",
                $"""<workbook xmlns:r="r"><sheets><sheet name="Hoja1" r:id="a"/></sheets>{settings}</workbook>"""
            ),
            ("xl/styles.xml", styles),
            ("xl/texts.xml", "<sst><si><r><t>ans</t></r><r><t>wer</t></r><rPh><t>x</t></rPh></si></sst>"),
            ("xl/one.xml", $"<worksheet><sheetData>{rows}</sheetData>{afterRows}</worksheet>"),
        ];
        using MemoryStream bytes = new();
        using (ZipArchive zip = new(bytes, ZipArchiveMode.Create))
        {
            foreach (var (part, xml) in parts)
            {
                var entry = zip.CreateEntry(part, level);
                entry.LastWriteTime = new(2020, 1, 1, 0, 0, 0, default);
                using StreamWriter writer = new(entry.Open());
                writer.Write(xml);
            }
        }

        return bytes.ToArray();
    }

    /// <summary>One case of an SPSS file: each slot's bytecode, and its bytes.</summary>
    private static (int Code, byte[] Raw)[] Slots(double answer, string note, bool bigEndian)
    {
        byte[] Number(double value) => [.. new Bytes(bigEndian).Double(value)];
        byte[] text = [.. new Bytes(false).Text(note, 16, ' ')];
        int answerCode =
            double.IsNaN(answer) ? 255
            : double.IsInteger(answer) && answer is > -100 and < 152 ? (int)answer + 100
            : 253;

        // 14 October 1582 lies 141,428 days before 1 January 1970.
        return
        [
            (answerCode, Number(double.IsNaN(answer) ? double.MinValue : answer)),
            (note == "" ? 254 : 253, text[..8]),
            (253, text[8..]),
            (253, Number(141_428 * 86_400.0)),
        ];
    }

    private static void TaggedHeader(Bytes file, int release, int rows, bool bigEndian)
    {
        file.Text($"<stata_dta><header><release>{release}</release>");
        file.Text($"<byteorder>{(bigEndian ? "MSF" : "LSF")}</byteorder>");
        file.Text("<K>").Whole(3, release == 119 ? 4 : 2).Text("</K>");
        file.Text("<N>").Whole(rows, release == 117 ? 4 : 8).Text("</N>");
        file.Text("<label>").Whole(0, release == 117 ? 1 : 2).Text("</label><timestamp>\0</timestamp></header>");
        file.Text("<map>").Text("", 112).Text("</map>");
        file.Text("<variable_types>").Whole(65526, 2).Whole(32768, 2).Whole(65529, 2).Text("</variable_types>");
    }

    private static void BareHeader(Bytes file, int release, int rows, bool bigEndian)
    {
        file.Whole(release, 1).Whole(bigEndian ? 1 : 2, 1).Whole(1, 1).Whole(0, 1);
        file.Whole(3, 2).Int32(rows).Text("", 99);
        file.Whole(255, 1).Whole(NoteWidth, 1).Whole(252, 1);
    }

    /// <summary>Blocks of 20 bytes, so that slots straddle them.</summary>
    private static byte[] Zipped(Bytes file, byte[] cases)
    {
        var blocks = cases
            .Chunk(20)
            .Select(block =>
            {
                using MemoryStream packed = new();
                using (ZLibStream zlib = new(packed, CompressionLevel.Optimal))
                {
                    zlib.Write(block);
                }

                return (block.Length, Packed: packed.ToArray());
            })
            .ToArray();
        long start = file.Count,
            at = start + 24;
        file.Whole(start, 8)
            .Whole(at + blocks.Sum(block => block.Packed.Length), 8)
            .Whole(24 + (24 * blocks.Length), 8)
            .AddRange(blocks.SelectMany(block => block.Packed));
        file.Whole(-100, 8).Whole(0, 8).Int32(20, blocks.Length);
        foreach (var (i, block) in blocks.Index())
        {
            file.Whole(start + (20 * i), 8).Whole(at, 8).Int32(block.Length, block.Packed.Length);
            at += block.Packed.Length;
        }

        return [.. file];
    }

    private sealed class Bytes(bool bigEndian, Encoding encoding = null) : List<byte>
    {
        public Bytes Whole(long value, int size)
        {
            AddRange(Enumerable.Range(0, size).Select(i => (byte)(value >> (8 * (bigEndian ? size - 1 - i : i)))));
            return this;
        }

        public Bytes Int32(params int[] values) => values.Aggregate(this, (bytes, value) => bytes.Whole(value, 4));

        public Bytes Double(params double[] values) =>
            values.Aggregate(this, (bytes, value) => bytes.Whole(BitConverter.DoubleToInt64Bits(value), 8));

        public Bytes Text(string text, int width = 0, char pad = '\0')
        {
            var bytes = (encoding ?? Encoding.UTF8).GetBytes(text);
            AddRange([.. bytes, .. Enumerable.Repeat((byte)pad, Math.Max(0, width - bytes.Length))]);
            return this;
        }
    }
}
