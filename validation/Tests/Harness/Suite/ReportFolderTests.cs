namespace SurfaceModes.Tests;

public class ReportFolderTests : Scratch
{
    public static TheoryData<string> OtherSpellings =>
        ["OLD/certificate.json", "old/Certificate.JSON", "Old/../OLD/CERTIFICATE.json"];

    [Theory]
    [MemberData(nameof(OtherSpellings))]
    public void Another_letter_case_is_the_same_file_if_this_file_system_says_so(string baseline)
    {
        Save("old/certificate.json", "written");
        Save(Path.GetFullPath(PathTo(baseline)), "baseline");
        bool isOneFile = ReadBack("old/certificate.json") == "baseline";
        Assert.Equal(isOneFile, ReportFolder.WouldReplace(PathTo("old"), Path.GetFullPath(PathTo(baseline))));
    }

    [Theory]
    [MemberData(nameof(OtherSpellings))]
    public void Where_letter_case_is_ignored_another_case_is_the_same_file(string baseline)
    {
        Save("old/certificate.json", "");
        Assert.True(ReportFolder.WouldReplace(PathTo("old"), PathTo(baseline), ExistsInAnyCase));
    }

    [Theory]
    [InlineData("old/baseline.json")]
    [InlineData("other/certificate.json")]
    public void Another_file_is_not_replaced_and_the_folder_stays_as_it_was(string baseline)
    {
        Save("old/certificate.json", "");
        Save(baseline, "");
        string[] before = Directory.GetFiles(PathTo("old"));
        Assert.False(ReportFolder.WouldReplace(PathTo("old"), PathTo(baseline), ExistsInAnyCase));
        Assert.Equal(before.Order(), Directory.GetFiles(PathTo("old")).Order());
    }

    // As Windows and macOS look a file up.
    private bool ExistsInAnyCase(string path) =>
        Directory
            .EnumerateFiles(PathTo(""), "*", SearchOption.AllDirectories)
            .Contains(Path.GetFullPath(path), StringComparer.OrdinalIgnoreCase);
}
