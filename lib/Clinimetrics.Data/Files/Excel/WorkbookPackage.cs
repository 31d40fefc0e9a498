using System.IO.Compression;
using System.Xml;

namespace Clinimetrics.Data;

/// <summary>The zip archive of a workbook. No part is parsed before its size and checksum have been verified.</summary>
internal sealed class WorkbookPackage(Stream file, string source) : IDisposable
{
    /// <summary>
    /// Sheets pack some 10 to 30 times. Far more than that is no table, and would take minutes to unpack.
    /// </summary>
    private const int MostPacking = 200;
    private const long AlwaysUnpacked = 16 << 20;
    private const long LargestSmallPart = 64 << 20;

    private static readonly uint[] CrcTable =
    [
        .. Enumerable
            .Range(0, 256)
            .Select(n => Enumerable.Range(0, 8).Aggregate((uint)n, (c, _) => (c >> 1) ^ ((c & 1) * 0xEDB88320))),
    ];

    private readonly ZipArchive archive = new(file, ZipArchiveMode.Read, leaveOpen: true);
    private readonly HashSet<ZipArchiveEntry> verified = [];

    public void Dispose() => archive.Dispose();

    public bool Has(string part) => Entry(part) is not null;

    /// <summary>A reader that follows no reference to anything outside the part.</summary>
    public XmlReader Open(string part, long mostBytes = Limits.UnpackedBytes) =>
        XmlReader.Create(
            Verified(part, mostBytes).Open(),
            new XmlReaderSettings
            {
                DtdProcessing = DtdProcessing.Prohibit,
                XmlResolver = null,
                CloseInput = true,
                IgnoreComments = true,
                CheckCharacters = false,
            }
        );

    /// <summary>True when a part is there and has these bytes, which is found far sooner than it is parsed.</summary>
    public bool Mentions(string part, ReadOnlySpan<byte> word)
    {
        using Stream bytes = Has(part) ? Verified(part, Limits.UnpackedBytes).Open() : Stream.Null;
        byte[] buffer = new byte[1 << 16];
        for (int kept = 0, read; (read = bytes.Read(buffer.AsSpan(kept))) > 0; )
        {
            Span<byte> seen = buffer.AsSpan(0, kept + read);
            if (seen.IndexOf(word) >= 0)
            {
                return true;
            }

            kept = Math.Min(seen.Length, word.Length);
            seen[^kept..].CopyTo(buffer);
        }

        return false;
    }

    /// <summary>
    /// Each element of a part that has this name and parent, as its attributes. Transitional and strict workbooks
    /// differ only in namespaces, which are ignored.
    /// </summary>
    public List<Dictionary<string, string>> Elements(
        string part,
        string parent,
        string name,
        long mostBytes = LargestSmallPart
    )
    {
        List<Dictionary<string, string>> found = [];
        using XmlReader xml = Open(part, mostBytes);
        for (int parentDepth = -2; xml.Read(); )
        {
            if (xml.NodeType != XmlNodeType.Element)
            {
                continue;
            }

            parentDepth =
                xml.LocalName == parent ? xml.Depth
                : xml.Depth <= parentDepth ? -2
                : parentDepth;
            if (xml.LocalName == name && xml.Depth == parentDepth + 1)
            {
                found.Add([]);
                while (xml.MoveToNextAttribute())
                {
                    found[^1][xml.LocalName] = xml.Value;
                }
            }
        }

        return found;
    }

    /// <summary>The parts that a part (or, for "", the package) points to.</summary>
    public List<(string Id, string Kind, string Part)> Relations(string part)
    {
        string folder = part[..(part.LastIndexOf('/') + 1)],
            list = $"{folder}_rels/{part[folder.Length..]}.rels";
        List<(string, string, string)> relations = [];
        foreach (Dictionary<string, string> link in Has(list) ? Elements(list, "Relationships", "Relationship") : [])
        {
            string kind = link.GetValueOrDefault("Type", "").Split('/')[^1];
            string target = Resolve(folder, link.GetValueOrDefault("Target", ""));
            relations.Add((link.GetValueOrDefault("Id", ""), kind, target));
        }

        return relations;
    }

    private static string Resolve(string folder, string target)
    {
        Stack<string> path = [];
        foreach (string step in (target.StartsWith('/') ? target : folder + target).Split('/'))
        {
            if (step == "..")
            {
                path.TryPop(out _);
            }
            else if (step is not ("" or "."))
            {
                path.Push(step);
            }
        }

        return string.Join('/', path.Reverse());
    }

    private static uint Checksum(ZipArchiveEntry entry)
    {
        using Stream bytes = entry.Open();
        byte[] buffer = new byte[1 << 16];
        uint crc = uint.MaxValue;
        long total = 0;
        for (int read; total <= entry.Length && (read = bytes.Read(buffer)) > 0; total += read)
        {
            foreach (byte value in buffer.AsSpan(0, read))
            {
                crc = CrcTable[(byte)(crc ^ value)] ^ (crc >> 8);
            }
        }

        return ~crc;
    }

    private ZipArchiveEntry Verified(string part, long mostBytes)
    {
        ZipArchiveEntry entry = Entry(part) ?? throw new DamagedWorkbookException(Tr($"its part {part} is absent"));
        long allowed = Math.Min(
            mostBytes,
            Math.Max(AlwaysUnpacked, Math.Min(entry.CompressedLength, file.Length) * MostPacking)
        );
        if (entry.Length > allowed)
        {
            throw LimitRefusals.LargePart(source, part, allowed, MostPacking, mostBytes);
        }

        if (verified.Add(entry) && Checksum(entry) != entry.Crc32)
        {
            throw new DamagedWorkbookException(Tr($"its part {part} fails its checksum"));
        }

        return entry;
    }

    private ZipArchiveEntry? Entry(string part) =>
        archive.Entries.FirstOrDefault(entry =>
            entry.FullName.Replace('\\', '/').TrimStart('/').Equals(part, StringComparison.OrdinalIgnoreCase)
        );
}
