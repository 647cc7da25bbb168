namespace SurfaceModes.Studies;

/// <summary>Links the released enum <see cref="Method"/> with the catalogue, by name.</summary>
internal static class ReleasedMethods
{
    /// <exception cref="ArgumentException">It is auto, or none of the enum's members.</exception>
    public static SolverMethod InCatalogue(this Method method) => MethodCatalogue.Named(Names.Of(method));

    /// <summary>Null for a method that the enum does not have.</summary>
    public static Method? Of(SolverMethod method) =>
        Enum.TryParse(method.Name, ignoreCase: true, out Method released) ? released : null;

    /// <summary>Those that take these bodies, with the best first.</summary>
    public static Method[] Taking(Arrangement bodies)
    {
        var methods = MethodCatalogue.Taking(bodies).Prepend(MethodCatalogue.BestFor(bodies)).Distinct();
        return [.. methods.Select(Of).OfType<Method>()];
    }
}
