namespace TariffKit.AspNetCore.Forms;

/// <summary>What the app binds from a form beside one contract.</summary>
internal interface IOtherFields
{
    /// <summary>Whether a parameter or property that is not a contract takes this name.</summary>
    bool IsTakenByApp(string name);

    /// <summary>Whether a name outside this contract's prefix is left for another contract to take or refuse.</summary>
    bool IsLeftToAnotherContract(string name);
}
