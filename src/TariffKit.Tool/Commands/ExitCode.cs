namespace TariffKit.Tool.Commands;

/// <summary>Scripts depend on these, so none ever changes its meaning. docs/tool.md lists them.</summary>
internal static class ExitCode
{
    public const int Success = 0;
    public const int Refused = 1;
    public const int Unusable = 2;

    /// <summary>EX_SOFTWARE of sysexits.h.</summary>
    public const int Fault = 70;
}
