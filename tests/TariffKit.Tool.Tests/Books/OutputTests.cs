using System.Diagnostics;

namespace TariffKit.Tool.Tests;

public class OutputTests : Workspace
{
    [Fact]
    public void A_run_that_fails_late_leaves_the_old_output_whole_and_no_other_file()
    {
        string book = Write("book.csv", "fire;id\n" + string.Concat(Enumerable.Repeat("100;1\n", 20_000)) + "1,000;2"), output = Write(
            "out.csv", "precious");

        Outcome.Of("rate", Simple, book, "-o", output).AssertUnusable("row 20002");

        Assert.Equal("precious", File.ReadAllText(output));
        Assert.Equal([book, output], Directory.GetFiles(Folder).Order());
    }

    [Theory]
    [InlineData("")]
    [InlineData("An older output, longer than the new one will be. An older output, longer than the new one will be.")]
    public void A_run_with_refused_rows_replaces_the_output(string old)
    {
        string book = Write("book.csv", "fire\n100\n-1"), output = Write("out.csv", old);

        Assert.Equal(1, Outcome.Of("rate", Simple, book, "-o", output).Code);

        Assert.Matches("^fire,premium,.*\n100,1.00,1.00,,,\n-1,,,,.*refused.*\n$", File.ReadAllText(output));
        Assert.Equal([book, output], Directory.GetFiles(Folder).Order());
    }

    [Theory]
    [InlineData("book.csv", "also an input")]
    [InlineData("sub/../book.csv", "also an input")]
    [InlineData("none/out.csv", "does not exist")]
    [InlineData(".", "is not a file")]
    [InlineData("out.jsonl", "a .csv or .xlsx file")]
    [InlineData("out.xls", "a .csv or .xlsx file")]
    public void An_unusable_output_is_refused(string output, string message)
    {
        string book = Write("book.csv", "fire\n100");

        Outcome.Of("rate", Simple, book, "-o", PathOf(output)).AssertUnusable(message);

        Assert.Equal([book], Directory.GetFiles(Folder));
        Assert.Equal("fire\n100", File.ReadAllText(book));
    }

    [UnixFact]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void Links_are_followed_and_a_private_file_stays_private()
    {
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        string book = Write("book.csv", "fire\n100"), output = Write("out.csv", "old");
        File.SetUnixFileMode(output, Private);

        Outcome.Of("rate", Simple, book, "-o", File.CreateSymbolicLink(PathOf("same.csv"), book).FullName).AssertUnusable("also an input");
        Outcome.Of("rate", Simple, book, "-o", File.CreateSymbolicLink(PathOf("link.csv"), output).FullName);

        Assert.Contains("100,1.00", File.ReadAllText(output));
        Assert.Equal(Private, File.GetUnixFileMode(output));
    }

    // The usual umask takes writing from the group and from others.
    [UnixFact]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void A_shared_file_stays_shared()
    {
        const UnixFileMode Shared = (UnixFileMode)0b110_110_110;
        string output = Write("out.csv", "old");
        File.SetUnixFileMode(output, Shared);

        Assert.Equal(0, Outcome.Of("rate", Simple, Write("book.csv", "fire\n100"), "-o", output).Code);

        Assert.Equal(Shared, File.GetUnixFileMode(output));
    }

    [UnixFact]
    public void An_interrupted_run_leaves_the_old_output_whole_and_no_other_file()
    {
        string book =
            Write("book.csv", "fire\n" + string.Concat(Enumerable.Repeat("-1\n", 3_000_000))), output = Write("out.csv", "precious");
        using Process tool = Process.Start("dotnet", [typeof(CommandLine).Assembly.Location, "rate", Simple, book, "-o", output]);

        Assert.True(SpinWait.SpinUntil(() => new DirectoryInfo(Folder).GetFiles("*.tmp") is [{ Length: > 0 }], TimeSpan.FromMinutes(1)));
        using Process kill = Process.Start("sh", ["-c", $"kill -TERM {tool.Id}"]);
        tool.WaitForExit();

        Assert.Equal(143, tool.ExitCode);
        Assert.Equal("precious", File.ReadAllText(output));
        Assert.Equal([book, output], Directory.GetFiles(Folder).Order());
    }

    private sealed class UnixFactAttribute : FactAttribute
    {
        public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs signals, links and file modes." : null;
    }
}
