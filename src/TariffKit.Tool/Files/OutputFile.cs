using TariffKit.Tool.Display;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Files;

/// <summary>
/// Output that appears whole or not at all: it is written to a temporary file, which <see cref="Commit"/> puts in place.
/// </summary>
internal sealed class OutputFile : IDisposable
{
    private readonly Terminal _terminal;
    private readonly string _target, _temporary;
    private readonly bool _isCopied;
    private readonly Interruption _interruption;

    /// <summary>A path of "-" is standard output. None of the inputs may be the output.</summary>
    public OutputFile(string path, Terminal terminal, params string[] inputs)
    {
        Path = path;
        _terminal = terminal;
        if (path.Length == 0 || Directory.Exists(path))
        {
            throw new UnusableInputException(Texts.OutputIsNoFile.Fill(path));
        }

        _target = path == "-" ? path : Resolve(path);
        if (path != "-" && inputs.Any(input => input.Length > 0 && IsTarget(Resolve(input))))
        {
            throw new UnusableInputException(Texts.OutputIsInput.Fill(path));
        }

        // Devices and named pipes show as empty files, and must be written into, never replaced.
        _isCopied = path == "-" || new FileInfo(_target) is { Exists: true, Length: 0 };
        string folder = _isCopied ? System.IO.Path.GetTempPath() : System.IO.Path.GetDirectoryName(_target)!;
        _temporary = System.IO.Path.Combine(folder, $".tariffkit-{Guid.NewGuid():N}.tmp");
        _interruption = new Interruption(() => File.Delete(_temporary));
        try
        {
            Stream = new FileStream(_temporary, OptionsFor(_target, _isCopied));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            _interruption.Dispose();
            LocalizedText fault = e is DirectoryNotFoundException ? Texts.OutputFolderMissing : Texts.OutputFolderClosed;
            throw new UnusableInputException(fault.Fill(path, folder));
        }
    }

    public string Path { get; }

    public FileStream Stream { get; }

    public bool IsSameAs(OutputFile other) => IsTarget(other._target);

    public void Commit()
    {
        try
        {
            if (_isCopied)
            {
                using Stream? device = Path == "-" ? null : File.OpenWrite(_target);
                Stream.Position = 0;
                Stream.CopyTo(device ?? _terminal.Output);
                return;
            }

            Stream.Flush(flushToDisk: true);
            Stream.Dispose();
            MoveIntoPlace();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new UnusableInputException(Texts.OutputUnwritable.Fill(Path, Cause.Of(e)));
        }
    }

    public void Dispose()
    {
        File.Delete(_temporary);
        _interruption.Dispose();
        Stream.Dispose();
    }

    // A book is confidential, so the new file is never open to more people than the one it replaces.
    private static FileStreamOptions OptionsFor(string target, bool isPrivate)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite, Share = FileShare.Delete };
        if (!OperatingSystem.IsWindows() && (isPrivate || File.Exists(target)))
        {
            options.UnixCreateMode = isPrivate ? UnixFileMode.UserRead | UnixFileMode.UserWrite : File.GetUnixFileMode(target);
        }

        return options;
    }

    /// <summary>The full path, with the links in it followed.</summary>
    private static string Resolve(string path)
    {
        var file = new FileInfo(path);
        if (file.LinkTarget is not null)
        {
            return Resolve(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
        }

        return file.DirectoryName is { } folder ? System.IO.Path.Combine(Resolve(folder), file.Name) : file.FullName;
    }

    // A new file's mode is cut by the umask, and on Windows it has its folder's access list: the old file's must be put back.
    private void MoveIntoPlace()
    {
        if (!File.Exists(_target))
        {
            File.Move(_temporary, _target, overwrite: true);
        }
        else if (OperatingSystem.IsWindows())
        {
            File.Replace(_temporary, _target, destinationBackupFileName: null, ignoreMetadataErrors: true);
        }
        else
        {
            if (File.GetUnixFileMode(_temporary) != File.GetUnixFileMode(_target))
            {
                File.SetUnixFileMode(_temporary, File.GetUnixFileMode(_target));
            }

            File.Move(_temporary, _target, overwrite: true);
        }
    }

    private bool IsTarget(string path) =>
        path.Equals(_target, OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);
}
