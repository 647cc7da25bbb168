namespace SurfaceModes;

/// <summary>An arrangement's surfaces at one degree of one method. Lists run over those surfaces.</summary>
internal interface IDiscreteBodies
{
    int Degree { get; }

    /// <summary>The size of the largest system.</summary>
    int Unknowns { get; }

    IReadOnlyList<double> Volumes { get; }

    /// <inheritdoc cref="Findings.UnresolvedBand"/>
    double UnresolvedBand { get; }

    /// <summary>
    /// The three brightest modes and their rivals, and the error in L that their search may have left.
    /// </summary>
    (Mode[] Modes, double Leak) Brightest();

    Mode[] Bright();

    Mode[] All();

    /// <inheritdoc cref="CoupledSystem.Prepare"/>
    void Prepare(IReadOnlyList<Media> spectrum, double residual);

    /// <param name="driven">The number of the one body that the field acts on, if not on all.</param>
    ComplexVector[] Dipoles(Media media, Vector3D field, int? driven);

    /// <summary>What each surface's charge adds at a point of space, without its image.</summary>
    Func<Vector3D, Induced>[] Fields(Media media, Vector3D field);

    /// <summary>The findings, with what this method knows of its errors beforehand.</summary>
    Findings Qualified(Findings findings, IReadOnlyList<Media> media);

    /// <inheritdoc cref="Findings.LeastRemainder"/>
    double LeastRemainder(int lowerDegree);

    /// <summary>What a field's error is estimated against. None at the lowest degrees.</summary>
    IDiscreteBodies[] Coarser();
}
