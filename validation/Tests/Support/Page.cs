using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace SurfaceModes.Tests;

/// <summary>Reads back our own HTML and SVG.</summary>
internal static class Page
{
    /// <summary>The text of each element of one name that holds only text.</summary>
    public static string[] Texts(string markup, string name) =>
        [
            .. Regex
                .Matches(markup, $"<{name}(?: [^>]*)?>([^<]*)</{name}>")
                .Select(match => WebUtility.HtmlDecode(match.Groups[1].Value).Trim()),
        ];

    public static string[] Pictures(string html) =>
        [
            .. Regex
                .Matches(html, "base64,([^\"]*)")
                .Select(match => Encoding.UTF8.GetString(Convert.FromBase64String(match.Groups[1].Value))),
        ];

    /// <summary>
    /// Its tags nest and have names, each link has its target, and no heading, paragraph or caption is empty.
    /// </summary>
    public static void IsWhole(string html)
    {
        var root = XDocument.Parse(Regex.Replace(html, "<((?:meta|img) [^>]*)>", "<$1/>")).Root;
        XElement[] all = [.. root?.Descendants() ?? []];
        Assert.DoesNotContain(all, element =>
            element.Name.LocalName is "h1" or "h2" or "h3" or "h4" or "p" or "figcaption" or "a" or "style"
            && element.Value == ""
        );
        Assert.Empty(
            all.Attributes("href").Select(link => link.Value).Except(all.Attributes("id").Select(id => "#" + id.Value))
        );
        Assert.All(Pictures(html), picture => Assert.Equal("svg", XElement.Parse(picture).Name.LocalName));
    }

    /// <summary>The corners of each line of one colour, in pixels.</summary>
    public static (double X, double Y)[][] Curves(string svg, string colour) =>
        [
            .. from line in XElement.Parse(svg).Descendants()
            where
                line.Name.LocalName == "polyline"
                && line.Attribute("style")?.Value.Contains(colour, StringComparison.Ordinal) == true
            select Numbers(line.Attribute("points")?.Value ?? "").Chunk(2).Select(pair => (pair[0], pair[1])).ToArray(),
        ];

    public static double[] Numbers(string text) =>
        [.. Regex.Matches(text, @"-?[\d.]+").Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture))];
}
