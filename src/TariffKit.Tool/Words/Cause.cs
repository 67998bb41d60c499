using TariffKit.Tool.Runtime;

namespace TariffKit.Tool.Words;

/// <summary>Why a file could not be read or written. The system and the libraries say it in English only.</summary>
internal static class Cause
{
    public static LocalizedText Of(Exception e) => e switch
    {
        DamagedFileException damage => damage.Cause,
        UnauthorizedAccessException => new(e.Message, Texts.CauseNoAccess.Russian),

        // A full disk or a locked file can be told apart by nothing else.
        IOException and not EndOfStreamException => Texts.CauseFromSystem.Fill(e.Message),
        _ => new(e.Message, Texts.CauseDamage.Russian),
    };
}
