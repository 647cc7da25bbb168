namespace SurfaceModes.Tests;

/// <summary>Each file in validation/cases is one test.</summary>
public class CaseTests
{
    private static readonly string Folder = BuiltInResults.Folder;

    public static TheoryData<string> Files =>
        [.. CaseLibrary.FilesIn(Folder).Select(path => Path.GetRelativePath(Folder, path))];

    [Theory]
    [MemberData(nameof(Files))]
    public void Case(string file) =>
        TestReport.Require(Path.GetFileNameWithoutExtension(file), Section.Cases, () =>
            BuiltInResults.OfFile(Path.Combine(Folder, file))
        );

    [Fact]
    public void Every_case_file_travels_with_the_tool() =>
        Assert.Equal(
            CaseLibrary.FilesIn(Folder).Select(Path.GetFileNameWithoutExtension).Order(StringComparer.Ordinal),
            CaseLibrary.BuiltInNames
        );
}
