using System.Text.Json;

namespace SurfaceModes.Studies;

/// <summary>How the code's names are spelt in files and on the command line.</summary>
internal static class Names
{
    /// <summary>A member's name in lower case, with hyphens between its words.</summary>
    public static string Of(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    public static string KeyOf(string parameter) => JsonNamingPolicy.SnakeCaseLower.ConvertName(parameter);
}
