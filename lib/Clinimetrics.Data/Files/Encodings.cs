using System.Text;

namespace Clinimetrics.Data;

/// <summary>Finds text encodings without registering them for the whole process.</summary>
internal static class Encodings
{
    public static Encoding StrictUtf8 { get; } = new UTF8Encoding(false, throwOnInvalidBytes: true);

    public static Encoding Windows1252 => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>By name or code page; null when there is none such.</summary>
    public static Encoding? Find(string name)
    {
        name = name.Trim().ToLowerInvariant() switch
        {
            "utf8" => "utf-8",
            "utf16" => "utf-16",
            ['c', 'p', .. var page] when page.All(char.IsAsciiDigit) => page,
            var other => other,
        };
        try
        {
            return int.TryParse(name, System.Globalization.CultureInfo.InvariantCulture, out int number)
                ? CodePagesEncodingProvider.Instance.GetEncoding(number) ?? Encoding.GetEncoding(number)
                : CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    public static Encoding? Stated(ReadOptions options) =>
        options.Encoding is { } name ? Find(name) ?? throw TableRefusals.UnknownEncoding(name) : null;

    /// <summary>For files that do not say: UTF-8 where the bytes are valid as that, else Windows-1252.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes, Encoding? encoding) =>
        (encoding ?? (System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8 : Windows1252)).GetString(bytes);

    public static string NameOf(Encoding encoding) =>
        encoding.WebName.ToUpperInvariant().Replace("WINDOWS", "Windows", StringComparison.Ordinal);
}
