using System.Globalization;

namespace SurfaceModes;

/// <summary>
/// An argument that breaks a rule. It keeps the rule apart, so that a file reader can name its own key and line.
/// </summary>
internal sealed class RuleException(string parameter, string rule) : ArgumentException(rule, parameter)
{
    /// <summary>The rule, worded to follow the parameter's name.</summary>
    public string Rule { get; } = rule;

    public override string Message => $"{ParamName} {Rule}.";
}

/// <summary>Argument checks.</summary>
internal static class Require
{
    public static void That(bool holds, string parameter, FormattableString rule)
    {
        if (!holds)
            throw new RuleException(parameter, rule.ToString(CultureInfo.InvariantCulture));
    }

    public static double Finite(double value, string parameter)
    {
        That(double.IsFinite(value), parameter, $"is {value}; it must be a finite number");
        return value;
    }

    /// <summary>The value, if it is finite and above 0.</summary>
    public static double Positive(double value, string parameter)
    {
        That(Finite(value, parameter) > 0, parameter, $"is {value}; it must be greater than 0");
        return value;
    }

    /// <summary>The value, if it is in the range. Both ends count.</summary>
    public static int Between(int value, int least, int most, string parameter)
    {
        That(value >= least && value <= most, parameter, $"is {value}; it must be from {least} to {most}");
        return value;
    }
}
