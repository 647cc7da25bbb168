namespace SurfaceModes.Studies;

/// <summary>A peak of |αE|, with the residuals there. They are NaN for a method that does not filter.</summary>
internal readonly record struct Resonance(double Eps, double Polarizability, double Angle, double E1, double E2);

/// <summary>One particle in one field.</summary>
/// <param name="Resonances">At least one, by rising ε.</param>
internal sealed record CaseOutcome(bool Accepted, Resonance[] Resonances)
{
    public Resonance Largest => Resonances.MaxBy(resonance => resonance.Polarizability);
}

/// <summary>A particle's cases at one scale of a sweep.</summary>
/// <param name="Kept">Those within the bounds.</param>
/// <param name="Doubtful">Those that were discarded, flagged or no valid shape.</param>
internal readonly record struct SweepCount(int Kept, int Doubtful);

/// <summary>All that a study keeps of one particle.</summary>
/// <param name="LeftOut">Why it has no cases, or null.</param>
/// <param name="ErrorEstimate">NaN if there is none, as for a single particle unless the method is auto.</param>
/// <param name="Flagged">Whether it missed the tolerance.</param>
/// <param name="CrossSections">
/// The absorption at each wavelength and then the scattering, if the study has a material.
/// </param>
internal sealed record ParticleResult(
    int Index,
    string? LeftOut,
    int Degree,
    double ErrorEstimate,
    bool Flagged,
    CaseOutcome[] Cases,
    SweepCount[] Sweep,
    double[] CrossSections
)
{
    /// <summary>In a study of chains, this takes the place of the cases and the sweep.</summary>
    public ChainOutcome? Chain { get; init; }

    public static ParticleResult Read(BinaryReader reader)
    {
        T[] List<T>(Func<T> item)
        {
            var items = new T[reader.ReadInt32()];
            for (int i = 0; i < items.Length; i++)
                items[i] = item();
            return items;
        }

        Resonance ReadResonance() =>
            new(
                reader.ReadDouble(),
                reader.ReadDouble(),
                reader.ReadDouble(),
                reader.ReadDouble(),
                reader.ReadDouble()
            );
        ChainAtScale ReadScale() => new((ChainState)reader.ReadByte(), List(reader.ReadDouble));

        var result = new ParticleResult(
            Index: reader.ReadInt32(),
            LeftOut: reader.ReadString() is { Length: > 0 } reason ? reason : null,
            Degree: reader.ReadInt32(),
            ErrorEstimate: reader.ReadDouble(),
            Flagged: reader.ReadBoolean(),
            Cases: List(() => new CaseOutcome(reader.ReadBoolean(), List(ReadResonance))),
            Sweep: List(() => new SweepCount(reader.ReadInt32(), reader.ReadInt32())),
            CrossSections: List(reader.ReadDouble)
        );
        if (reader.BaseStream.Position == reader.BaseStream.Length)
            return result;

        var chain = new ChainOutcome((ChainState)reader.ReadByte(), List(reader.ReadDouble), List(ReadScale));
        if (reader.BaseStream.Position < reader.BaseStream.Length)
            chain = chain with { ErrorEstimates = List(reader.ReadDouble) };
        return result with { Chain = chain };
    }

    /// <summary>The bytes of a journal's record, in every format so far. Stored results depend on it.</summary>
    public void Write(BinaryWriter writer)
    {
        void List<T>(T[] items, Action<T> write)
        {
            writer.Write(items.Length);
            Array.ForEach(items, write);
        }

        void WriteResonance(Resonance peak) =>
            Array.ForEach([peak.Eps, peak.Polarizability, peak.Angle, peak.E1, peak.E2], writer.Write);

        void WriteCase(CaseOutcome outcome)
        {
            writer.Write(outcome.Accepted);
            List(outcome.Resonances, WriteResonance);
        }

        void WriteScale(ChainAtScale step)
        {
            writer.Write((byte)step.State);
            List(step.ToLast, writer.Write);
        }

        writer.Write(Index);
        writer.Write(LeftOut ?? "");
        writer.Write(Degree);
        writer.Write(ErrorEstimate);
        writer.Write(Flagged);
        List(Cases, WriteCase);
        List(Sweep, count => Array.ForEach([count.Kept, count.Doubtful], writer.Write));
        List(CrossSections, writer.Write);
        if (Chain is null)
            return;

        writer.Write((byte)Chain.State);
        List(Chain.Values, writer.Write);
        List(Chain.Sweep, WriteScale);
        if (Chain.ErrorEstimates is { } estimates)
            List(estimates, writer.Write);
    }
}
