using System.ComponentModel;

namespace TariffKit.CompilerServices;

/// <summary>The words that any part of a spec may carry. None of them affects a premium.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Described
{
    private protected Described()
    {
    }

    public LocalizedText? Title { get; set; }

    public LocalizedText? Source { get; set; }

    public LocalizedText? Note { get; set; }

    public string[] Aliases { get; set; } = [];
}
