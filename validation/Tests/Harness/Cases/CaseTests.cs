namespace SurfaceModes.Tests;

/// <summary>Each file in validation/cases is one test. Those of the main families have their own classes.</summary>
public class CaseTests
{
    private static readonly string Folder = BuiltInResults.Folder;

    public static TheoryData<string> Files =>
        [
            .. from path in CaseLibrary.FilesIn(Folder)
            where !CaseFamilies.Main.Contains(CaseFile.FamilyOf(path))
            select Path.GetRelativePath(Folder, path),
        ];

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
