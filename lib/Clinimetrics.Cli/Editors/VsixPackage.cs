using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Clinimetrics.Data;
using Clinimetrics.Reporting;

namespace Clinimetrics.Cli;

/// <summary>Packs our VS Code extension. A .vsix is a zip file with two manifests, so that needs no Node.</summary>
internal static class VsixPackage
{
    private const string Resources = "vscode/";

    public static void Write(string path)
    {
        Dictionary<string, string> files = ExtensionFiles();
        files["extension.vsixmanifest"] = Manifest(JsonNode.Parse(files["extension/package.json"])!).ToString();
        files["[Content_Types].xml"] = ContentTypes(files.Keys).ToString();
        OutputFile.Write(path, inputs: [], output => Zip(output, files));
    }

    private static Dictionary<string, string> ExtensionFiles()
    {
        Dictionary<string, string> files = new()
        {
            ["extension/renderer/clinimetrics.css"] = PageAssets.Styles,
            ["extension/renderer/clinimetrics.js"] = PageAssets.Scripts,
        };
        foreach (string name in Embedded.Names.Where(name => name.StartsWith(Resources, StringComparison.Ordinal)))
        {
            files[$"extension/{name[Resources.Length..]}"] = Embedded.Text(name);
        }

        return files;
    }

    private static XElement Manifest(JsonNode package)
    {
        XNamespace vsx = "http://schemas.microsoft.com/developer/vsx-schema/2011";
        XElement Element(string name, params (string Name, JsonNode? Value)[] attributes) =>
            new(vsx + name, attributes.Select(each => new XAttribute(each.Name, (string)each.Value!)));

        XElement identity = Element(
            "Identity",
            ("Language", "en-US"),
            ("Id", package["name"]),
            ("Version", package["version"]),
            ("Publisher", package["publisher"])
        );
        XElement asset = Element(
            "Asset",
            ("Type", "Microsoft.VisualStudio.Code.Manifest"),
            ("Path", "extension/package.json"),
            ("Addressable", "true")
        );
        XElement manifest = Element("PackageManifest", ("Version", "2.0.0"));
        manifest.Add(
            new XElement(
                vsx + "Metadata",
                identity,
                new XElement(vsx + "DisplayName", (string?)package["displayName"])
            ),
            new XElement(vsx + "Installation", Element("InstallationTarget", ("Id", "Microsoft.VisualStudio.Code"))),
            new XElement(vsx + "Assets", asset)
        );
        return manifest;
    }

    private static XElement ContentTypes(IEnumerable<string> files)
    {
        XNamespace types = "http://schemas.openxmlformats.org/package/2006/content-types";
        XElement Default(string? extension) =>
            new(
                types + "Default",
                new XAttribute("Extension", extension!),
                new XAttribute("ContentType", "text/plain")
            );
        return new(types + "Types", files.Select(Path.GetExtension).Distinct().Select(Default));
    }

    private static void Zip(Stream output, Dictionary<string, string> files)
    {
        using ZipArchive zip = new(output, ZipArchiveMode.Create, leaveOpen: true);
        foreach ((string name, string text) in files)
        {
            using Stream entry = zip.CreateEntry(name).Open();
            entry.Write(Encoding.UTF8.GetBytes(text));
        }
    }
}
