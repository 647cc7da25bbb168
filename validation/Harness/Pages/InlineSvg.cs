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

    private static readonly string[] RuleStyles =
    [
        "fill:none;stroke:currentColor;stroke-width:1",
        "fill:none;stroke:var(--rule);stroke-width:1",
    ];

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
            new XAttribute("role", "img"),
            new XAttribute("aria-label", Table.Plain(figure.Caption)),
            WithRulesJoined(drawn.Select(Trimmed))
        );
        return new(inline.ToString(SaveOptions.DisableFormatting));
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
            last.SetAttributeValue("d", $"{last.Attribute("d")?.Value}M{element.Attribute("points")?.Value}");
        }

        return joined;
    }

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

    private static XAttribute Trimmed(XAttribute attribute)
    {
        string name = attribute.Name.LocalName;
        if (name == "href")
            return new(name, attribute.Value);
        string value = Hundredths()
            .Replace(attribute.Value, "")
            .Replace("stroke:black", "stroke:currentColor", StringComparison.Ordinal)
            .Replace("stroke:rgb(232,232,232)", "stroke:var(--rule)", StringComparison.Ordinal);
        return new(name, value);
    }

    // What follows a number's first decimal. No eye sees a hundredth of a pixel.
    [GeneratedRegex(@"(?<=\.\d)\d+")]
    private static partial Regex Hundredths();
}
