using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace SurfaceModes.Harness;

/// <summary>
/// Makes a picture part of a page: it takes the page's ink and background, scales with it, and is small.
/// </summary>
internal static partial class InlineSvg
{
    // The style sheet sets these.
    private static readonly string[] Inherited =
    [
        "font-family",
        "font-size",
        "font-weight",
        "fill",
        "shape-rendering",
        "version",
    ];

    private static readonly string[] RuleStyles = ["fill:none;stroke:currentColor", "fill:none;stroke:var(--rule)"];

    public static Markup Of(Figure figure)
    {
        var svg = XElement.Parse(figure.Svg);
        string size = $"0 0 {svg.Attribute("width")?.Value} {svg.Attribute("height")?.Value}";

        // No curve leaves its axes, so clipping can go. The ids that it needs would collide on a page.
        var drawn = svg.Descendants()
            .Where(element => !element.HasElements && !IsClipping(element) && !IsBackground(element));
        var inline = new XElement(
            "svg",
            new XAttribute("viewBox", size),
            svg.Attribute("width"),
            new XAttribute("stroke-linejoin", "bevel"),
            new XAttribute("text-anchor", "middle"),
            new XAttribute("role", "img"),
            new XAttribute("aria-label", Table.Plain(figure.Caption)),
            WithRulesJoined(drawn.Select(Trimmed).Select(Shortened))
        );
        return new(inline.ToString(SaveOptions.DisableFormatting).Replace(" />", "/>", StringComparison.Ordinal));
    }

    /// <summary>
    /// A page on which a raster that several pictures have stands only once. A user's text has no tags.
    /// </summary>
    public static string WithRastersShared(string page)
    {
        var counts = Raster().Matches(page).CountBy(raster => raster.Value).ToDictionary();
        Dictionary<string, string> names = [];
        string Shared(Match raster)
        {
            if (counts[raster.Value] == 1)
                return raster.Value;
            if (names.TryGetValue(raster.Value, out string? known))
                return $"<use href=\"#{known}\"/>";

            string name = names[raster.Value] = Invariant($"raster-{names.Count}");
            return raster.Value.Insert("<image ".Length, $"id=\"{name}\" ");
        }

        return Raster().Replace(page, Shared);
    }

    // Ticks and grid lines are most of a plot's text. Those of one style that follow each other become one path.
    private static List<XElement> WithRulesJoined(IEnumerable<XElement> elements)
    {
        List<XElement> joined = [];
        foreach (var element in elements)
        {
            string style = element.Attribute("style")?.Value ?? "";
            if (element.Name != "polyline" || !RuleStyles.Contains(style))
            {
                joined.Add(element);
                continue;
            }

            if (joined is not [.., { Name.LocalName: "path" } last] || last.Attribute("style")?.Value != style)
                joined.Add(last = new("path", new XAttribute("style", style)));
            last.SetAttributeValue(
                "d",
                $"{last.Attribute("d")?.Value}M{Straight(element.Attribute("points")?.Value ?? "")}"
            );
        }

        return joined;
    }

    // An upright or a level line needs only one coordinate of its end.
    private static string Straight(string points) =>
        points.Split(',', ' ') switch
        {
            [var x, var y, var toX, var toY] when x == toX => $"{x},{y}V{toY}",
            [var x, var y, var toX, var toY] when y == toY => $"{x},{y}H{toX}",
            _ => points,
        };

    private static bool IsClipping(XElement element) =>
        element.Name.LocalName == "g" || element.Parent?.Name.LocalName == "clipPath";

    private static bool IsBackground(XElement element) =>
        element.Name.LocalName == "rect" && element.Parent?.Parent is null;

    private static XElement Trimmed(XElement element)
    {
        var kept = element
            .Attributes()
            .Where(attribute => !attribute.IsNamespaceDeclaration && !Inherited.Contains(attribute.Name.LocalName));
        return new(element.Name.LocalName, kept.Select(Trimmed), element.IsEmpty ? null : element.Value);
    }

    // Labels and dots are the most common elements, and each has a shorter spelling.
    private static XElement Shortened(XElement element)
    {
        if (element.Name == "text")
        {
            string anchor = element.Attribute("text-anchor")?.Value ?? "start";
            element.SetAttributeValue("text-anchor", anchor == "middle" ? null : anchor);
            element.Attributes("dominant-baseline").Where(each => each.Value == "baseline").Remove();
        }

        if (
            element.Name == "text"
            && Shift().Match(element.Attribute("transform")?.Value ?? "") is { Success: true } shift
        )
        {
            element.SetAttributeValue("transform", null);
            element.SetAttributeValue("x", shift.Groups["x"].Value);
            element.SetAttributeValue("y", shift.Groups["y"].Value);
        }

        if (element.Name == "ellipse" && element.Attribute("rx")?.Value == element.Attribute("ry")?.Value)
        {
            element.Name = "circle";
            element.SetAttributeValue("r", element.Attribute("rx")?.Value);
            element.SetAttributeValue("rx", null);
            element.SetAttributeValue("ry", null);
        }

        return element;
    }

    private static XAttribute Trimmed(XAttribute attribute)
    {
        string name = attribute.Name.LocalName;
        if (name == "href")
            return new(name, attribute.Value);
        string value = Hundredths()
            .Replace(attribute.Value, "")
            .Replace("stroke:black", "stroke:currentColor", StringComparison.Ordinal)
            .Replace("stroke:rgb(232,232,232)", "stroke:var(--rule)", StringComparison.Ordinal);
        return new(name, name == "style" ? Colours().Replace(Defaults().Replace(value, ""), InHex) : value);
    }

    private static string InHex(Match colour)
    {
        var channels = colour
            .Groups["channel"]
            .Captures.Select(each => byte.Parse(each.Value, CultureInfo.InvariantCulture));
        return "#" + Convert.ToHexStringLower([.. channels]);
    }

    [GeneratedRegex(@"^translate\((?<x>[-\d.]+),(?<y>[-\d.]+)\)$")]
    private static partial Regex Shift();

    [GeneratedRegex("<image [^>]*/>")]
    private static partial Regex Raster();

    // What SVG assumes, or the picture as a whole says.
    [GeneratedRegex(";stroke-width:1(?=;|$)|;stroke-linejoin:bevel")]
    private static partial Regex Defaults();

    [GeneratedRegex(@"rgb\((?:(?<channel>\d+),?){3}\)")]
    private static partial Regex Colours();

    // What follows a number's first decimal. No eye sees a hundredth of a pixel. A decimal of 0 goes too.
    [GeneratedRegex(@"\.0\d*|(?<=\.\d)\d+")]
    private static partial Regex Hundredths();
}
