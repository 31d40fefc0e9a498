using System.Xml;
using DocumentFormat.OpenXml.Spreadsheet;
using static Clinimetrics.Data.SheetNotation;
using static Clinimetrics.Data.WorkbookWriter;
using SheetColumn = DocumentFormat.OpenXml.Spreadsheet.Column;

namespace Clinimetrics.Data;

/// <summary>Writes the sheets of one workbook, and then the texts that they share.</summary>
internal sealed class SheetWriter
{
    private readonly OrderedDictionary<string, int> strings = [];

    public void WriteSheet(XmlWriter xml, SheetContent content)
    {
        xml.WriteStartElement("worksheet", MainSpace);
        Unprefixed(Views(content.HasHeader)).WriteTo(xml);
        if (content.Widths.Count > 0)
        {
            Unprefixed(ColumnsOf(content)).WriteTo(xml);
        }

        xml.WriteStartElement("sheetData");
        foreach ((int index, IReadOnlyList<SheetCell> row) in content.Rows.Index())
        {
            WriteRow(xml, row, index + 1);
        }

        xml.WriteFullEndElement();
        if (content.Rules.Count > 0)
        {
            Unprefixed(new DataValidations(content.Rules.Select(EntryValidation.Of))).WriteTo(xml);
        }

        xml.WriteEndElement();
    }

    public void WriteStrings(XmlWriter xml)
    {
        xml.WriteStartElement("sst", MainSpace);
        xml.WriteAttributeString("uniqueCount", XmlConvert.ToString(strings.Count));
        foreach (string text in strings.Keys)
        {
            xml.WriteStartElement("si");
            xml.WriteStartElement("t");
            xml.WriteAttributeString("xml", "space", null, "preserve");
            xml.WriteString(Escaped(text));
            xml.WriteFullEndElement();
            xml.WriteEndElement();
        }

        xml.WriteFullEndElement();
    }

    private static SheetViews Views(bool freezesHeader)
    {
        Pane belowHeader = new()
        {
            VerticalSplit = 1,
            TopLeftCell = "A2",
            ActivePane = PaneValues.BottomLeft,
            State = PaneStateValues.Frozen,
        };
        return new(new SheetView { WorkbookViewId = 0, Pane = freezesHeader ? belowHeader : null });
    }

    private static Columns ColumnsOf(SheetContent content)
    {
        SheetColumn Sized(double width, int j) =>
            new()
            {
                Min = (uint)j + 1,
                Max = (uint)j + 1,
                Width = Math.Clamp(width + 2, 8, 70),
                CustomWidth = true,
                Style = (uint)(j == 0 && content.FirstColumnIsText ? Look.Text : Look.Plain),
            };
        return new(content.Widths.Take(MostColumns).Select(Sized));
    }

    private void WriteRow(XmlWriter xml, IReadOnlyList<SheetCell> row, int number)
    {
        if (number > MostRows || row.Count > MostColumns)
        {
            throw WorkbookRefusals.TableTooLarge();
        }

        xml.WriteStartElement("row");
        xml.WriteAttributeString("r", XmlConvert.ToString(number));
        for (int j = 0; j < row.Count; j++)
        {
            if (row[j].Text is not null || double.IsFinite(row[j].Number))
            {
                WriteCell(xml, row[j], $"{Letters(j)}{number}");
            }
        }

        xml.WriteFullEndElement();
    }

    private void WriteCell(XmlWriter xml, SheetCell cell, string reference)
    {
        if (cell.Text?.Length > LongestText)
        {
            throw WorkbookRefusals.TextTooLong(reference, cell.Text.Length);
        }

        xml.WriteStartElement("c");
        xml.WriteAttributeString("r", reference);
        if (cell.Look != Look.Plain)
        {
            xml.WriteAttributeString("s", XmlConvert.ToString((uint)cell.Look));
        }

        if (cell.Text is not null)
        {
            strings.TryAdd(cell.Text, strings.Count);
            xml.WriteAttributeString("t", "s");
        }

        xml.WriteElementString("v", Spelling.Of(cell.Text is null ? cell.Number : strings[cell.Text]));
        xml.WriteEndElement();
    }
}
