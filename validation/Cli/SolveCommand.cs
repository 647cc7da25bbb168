namespace SurfaceModes.Cli;

internal static class SolveCommand
{
    public static Command Create(Terminal terminal)
    {
        var shape = Arguments.Shape();
        var solver = new SolverOptions(Particle.DefaultTolerance);
        var eps = new Option<string[]>("--eps")
        {
            Description = "A permittivity for the polarizability, like 4 or -2+0.3i, or inf. May be repeated.",
            HelpName = "VALUE",
        };
        var json = new Option<bool>("--json") { Description = "Print JSON." };
        var all = new Option<bool>("--all-modes")
        {
            Description = "List every dark mode in JSON, even where that takes minutes.",
        };
        var driven = new Option<int?>("--drive")
        {
            Description = "Give every body's dipole when the field acts on this one alone. Bodies count from 0.",
            HelpName = "BODY",
        };
        var field = Arguments.Direction("--field", "The direction of that unit field. The default is z.");
        const string job = "Finds a particle's resonances and polarizability, with an error estimate.";
        var command = solver.AddTo(new("solve", job) { shape, eps, driven, field, json, all });
        var sourceOptions = new SourceOptions();
        sourceOptions.AddTo(command);
        command.SetAction(parsed =>
        {
            Complex[] permittivities = [.. (parsed.GetValue(eps) ?? []).Select(Arguments.Permittivity)];
            var drive = ReadDrive(parsed.GetValue(driven), Arguments.ReadDirection(parsed, field));
            var particle = ParticleJobs.Read(parsed.GetRequiredValue(shape), terminal.Hold);
            var reported = SolveReport.Reported(particle, permittivities);
            if (drive is not null && reported.Length == 0)
                throw new InputException("--drive needs a permittivity. Add --eps.");
            if (Arguments.FirstTyped(parsed, sourceOptions.All) is { } source && reported.Length == 0)
                throw new InputException($"{source.Name} needs a permittivity. Add --eps.");
            var sources = sourceOptions.Read(parsed, particle.Arrangement);
            if (sources.Length > 0 && particle.Fit is not null)
                terminal.Hold(Note.Warning(SourceSpectrum.OfAFit));
            if (permittivities.Length > 0)
                ParticleJobs.WarnIfIgnored(particle, eps.Name, terminal.Hold);

            var solved = particle.Solve(reported, solver.Read(parsed, terminal, drive, sources));
            var output = new SolveReport(solved, permittivities);
            string text = parsed.GetValue(json) ? output.ToJson(parsed.GetValue(all)) : output.ToText();
            terminal.Lead(RoughResult.WarningOf(solved));
            terminal.Output.Write(text);
            return terminal.Conclude(solved);
        });
        return command;
    }

    private static Drive? ReadDrive(int? body, Vector3D? field)
    {
        if (body is null && field is not null)
            throw new InputException("--field goes with --drive. Add that, or read the dipole from the tensor.");
        return body is { } number ? new(number, field ?? Vector3D.UnitZ) : null;
    }
}
