namespace SurfaceModes.Studies;

/// <summary>What a study found, with the study that found it.</summary>
public sealed class EnsembleResult
{
    internal EnsembleResult(Study study, Summary summary)
    {
        Study = study;
        Summary = summary;
    }

    /// <summary>The statistics, as in <c>summary.json</c>.</summary>
    public Summary Summary { get; }

    /// <summary>Everything that decided the results.</summary>
    internal Study Study { get; }
}
