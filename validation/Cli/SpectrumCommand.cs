namespace SurfaceModes.Cli;

internal static class SpectrumCommand
{
    public static Command Create(Terminal terminal)
    {
        var shape = Arguments.Shape();
        var solver = new SolverOptions(1e-4);
        var material = new Option<string>("--material") { Description = $"A file, or one of: {string.Join(", ", MetalModels.Names)}.", HelpName = "FILE|NAME", Required = true };
        var medium = new Option<string>("--medium") { Description = "The medium's refractive index, or its file.", HelpName = "INDEX|FILE", DefaultValueFactory = _ => "1" };
        var from = new Option<string>("--from") { Description = "The first wavelength in vacuum.", HelpName = "NM", Required = true };
        var to = new Option<string>("--to") { Description = "The last wavelength.", HelpName = "NM", Required = true };
        var step = new Option<string>("--step") { Description = "The step.", HelpName = "NM", DefaultValueFactory = _ => "1" };
        var polarisation = Arguments.Direction("--polarisation", "The field's direction. The default is the mean over orientations.");
        polarisation.Aliases.Add("--polarization");
        var folder = Arguments.Out("DIR", "Where spectrum.csv, peaks.csv and spectrum.svg go.");
        var command = solver.AddTo(new("spectrum", "Gives a particle's cross-sections against wavelength. Lengths are nanometres.") { shape, material, medium, from, to, step, polarisation, folder });
        command.SetAction(parsed =>
        {
            double Nanometres(Option<string> option) => Numbers.TryParse(parsed.GetRequiredValue(option), out double value)
                ? value
                : throw new InputException($"{option.Name} is {InputException.Quote(parsed.GetRequiredValue(option))}; write a number of nanometres, like 450.");
            List<string> notes = [];
            var direction = Arguments.ReadDirection(parsed, polarisation);
            double[] wavelengths = Light.Grid(Nanometres(from), Nanometres(to), Nanometres(step), "--");
            var light = Light.Of(Material.Find(parsed.GetRequiredValue(material)), Material.FindMedium(parsed.GetRequiredValue(medium)), wavelengths, notes.Add);
            var solved = solver.Solve(parsed, Arguments.ReadShape(parsed.GetRequiredValue(shape)), light.Permittivities());
            var spectrum = Spectrum.Of(solved.Response.Polarizability, light, direction);
            string csv = spectrum.ToCsv("error_estimate", _ => solved.ErrorEstimate);
            if (parsed.GetValue(folder) is { } destination)
            {
                OutputFile.Write(Path.Combine(destination, "spectrum.csv"), csv);
                OutputFile.Write(Path.Combine(destination, "peaks.csv"), spectrum.PeaksAsCsv());
                OutputFile.Write(Path.Combine(destination, "spectrum.svg"), spectrum.ToSvg());
            }

            terminal.Output.Write(csv);
            foreach (string warning in notes.Append(light.SizeWarning(solved.Response.Shape)).Append(spectrum.StepWarning()).OfType<string>())
                terminal.Warn(warning);
            foreach (string line in spectrum.PeaksInWords())
                terminal.Messages.WriteLine(line);
            terminal.Messages.WriteLine($"The polarizability's error estimate is {Numbers.Magnitude(solved.ErrorEstimate)}, relative.");
            return solved.Conclude(terminal);
        });
        return command;
    }
}
