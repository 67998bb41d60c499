using System.ComponentModel;

namespace TariffKit.CompilerServices;

/// <summary>Which way a value between two multiples of the unit goes. "Up" is away from zero.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum RoundingMode { HalfUp, HalfEven, HalfDown, Up, Down }
