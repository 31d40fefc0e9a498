using System.Collections.Concurrent;

namespace Clinimetrics.Data;

/// <summary>The built-in instruments, and the way to load a user's own definition.</summary>
public static class Instruments
{
    private const string Folder = "instruments/";

    private static readonly ConcurrentDictionary<string, Lazy<Instrument>> Loaded = new();

    public static Instrument AsesP => Get("ases-p");

    public static Instrument ConstantSecec => Get("constant-secec");

    public static Instrument ConstantArgentina => Get("constant-argentina");

    public static Instrument Ecvi38 => Get("ecvi-38");

    public static Instrument Ecvi38Final => Get("ecvi-38-final");

    public static Instrument Sf36V1 => Get("sf36-v1");

    public static Instrument Sf36V2 => Get("sf36-v2");

    public static Instrument Barthel => Get("barthel");

    public static Instrument Nihss => Get("nihss");

    public static Instrument Lawton => Get("lawton");

    public static Instrument Mmse => Get("mmse");

    public static Instrument Gds15 => Get("gds-15");

    public static Instrument ClockDrawing => Get("clock-drawing");

    /// <summary>Every built-in instrument by id, with those that are catalogued only and have no scores.</summary>
    public static IReadOnlyList<Instrument> All => [.. Ids.Select(Get)];

    internal static IReadOnlyList<string> Ids { get; } =
    [
        .. typeof(Instruments)
            .Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(Folder, StringComparison.Ordinal))
            .Select(name => name[Folder.Length..^".json".Length])
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>A built-in instrument by its id, or the definition in a file.</summary>
    /// <exception cref="InputException">Names the file and JSON path of a mistake in the definition.</exception>
    public static Instrument Get(string idOrPath) =>
        NameLookup.Find(Ids, idOrPath) is >= 0 and int index
            ? Loaded.GetOrAdd(Ids[index], id => new(() => InstrumentReader.Read(Definition.Of(Open(id, ""))))).Value
            : InstrumentReader.Read(Definition.Of(Open(idOrPath, "")));

    /// <summary>
    /// Built-in definitions are checked against the schema by a test, which spares every start-up the time.
    /// </summary>
    /// <param name="folder">What a relative path starts from.</param>
    internal static JsonPlace Open(string idOrPath, string folder)
    {
        if (NameLookup.Find(Ids, idOrPath) is >= 0 and int index)
        {
            using StreamReader reader = new(
                typeof(Instruments).Assembly.GetManifestResourceStream($"{Folder}{Ids[index]}.json")!
            );
            return JsonFile.Parse(reader.ReadToEnd(), Ids[index]);
        }

        string path = Path.Combine(folder, idOrPath);
        return File.Exists(path) || Path.HasExtension(path)
            ? JsonFile.Load(path, "instrument")
            : throw new InputException(
                Tr($"{NameLookup.NoSuch(Ids, idOrPath, Tr("instrument"))} 'clinimetrics instruments' lists them all.")
            );
    }
}
