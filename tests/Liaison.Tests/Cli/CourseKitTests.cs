using Liaison.Cli;
using Liaison.Cli.Course;

namespace Liaison.Tests.Cli;

public class CourseKitTests
{
    [Fact]
    public void An_upgrade_keeps_what_the_student_changed()
    {
        using Scratch kit = new(),
            course = new();
        void Publish(string text, params string[] names) => Array.ForEach(names, name => Files.Write(kit.PathOf("notebooks", name), text));
        string Read(string name) => File.ReadAllText(course.PathOf("notebooks", name));
        Publish("old", "untouched", "changed", "deleted");
        CourseKit.LayOut(kit.Root, course.Root);
        File.WriteAllText(course.PathOf("notebooks", "changed"), "mine");
        File.WriteAllText(course.PathOf("notebooks", "added"), "mine too");
        File.Delete(course.PathOf("notebooks", "deleted"));

        Publish("new", "untouched", "changed", "deleted", "added");
        var (_, kept) = CourseKit.LayOut(kit.Root, course.Root);

        Assert.Equal(["notebooks/added", "notebooks/changed"], kept);
        Assert.Equal(["new", "mine", "new", "mine too"], new[] { "untouched", "changed", "deleted", "added" }.Select(Read));
        Assert.Equal("new", File.ReadAllText(Path.Combine(CourseKit.NewVersionsIn(course.Root), "notebooks", "changed")));
        Assert.Equal(0, CourseKit.LayOut(kit.Root, course.Root).Written);
    }

    [Fact]
    public void Init_lays_out_all_that_start_reads()
    {
        using var course = new Scratch();
        Assert.Equal(0, ToolRun.Of("init", course.Root).Status);
        Assert.All(
            [
                "notebooks/setup.csx",
                ".config/dotnet-tools.json",
                ".vscode/extensions.json",
                "package-lock.json",
                "data/mechanisms/antenna.yaml",
            ],
            name => Assert.True(File.Exists(course.PathOf(name)), name)
        );
    }

    [Fact]
    public void Init_refuses_a_file()
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch.PathOf("notes"), "mine");
        Assert.Equal(2, ToolRun.Of("init", scratch.PathOf("notes")).Status);
        Assert.Equal("mine", File.ReadAllText(scratch.PathOf("notes")));
    }
}
