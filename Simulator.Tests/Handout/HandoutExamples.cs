namespace PagingSim.Tests.Handout;

/// <summary>The outputs that the assignment's handout prints. No approval can change them.</summary>
internal static class HandoutExamples
{
    public const string FlatTrace = """
        load_process() start
        0 8
        52 52 51 53 50 17 53 51
        1 7
        07 04 06 04 05 07 21
        load_process() end
        Start() start
        [PID 00 REF:000] Page access 052: PF,Allocated Frame 016
        [PID 01 REF:000] Page access 007: PF,Allocated Frame 017
        [PID 00 REF:001] Page access 052: Frame 016
        [PID 01 REF:001] Page access 004: PF,Allocated Frame 018
        [PID 00 REF:002] Page access 051: PF,Allocated Frame 019
        [PID 01 REF:002] Page access 006: PF,Allocated Frame 020
        [PID 00 REF:003] Page access 053: PF,Allocated Frame 021
        [PID 01 REF:003] Page access 004: Frame 018
        [PID 00 REF:004] Page access 050: PF,Allocated Frame 022
        [PID 01 REF:004] Page access 005: PF,Allocated Frame 023
        [PID 00 REF:005] Page access 017: PF,Allocated Frame 024
        [PID 01 REF:005] Page access 007: Frame 017
        [PID 00 REF:006] Page access 053: Frame 021
        [PID 01 REF:006] Page access 021: PF,Allocated Frame 025
        [PID 00 REF:007] Page access 051: Frame 019
        Start() end

        """;

    public const string FlatReport = """
        ** Process 000: Allocated Frames=013 PageFaults/References=005/008
        017 -> 024 REF=001
        050 -> 022 REF=001
        051 -> 019 REF=002
        052 -> 016 REF=002
        053 -> 021 REF=002
        ** Process 001: Allocated Frames=013 PageFaults/References=005/007
        004 -> 018 REF=002
        005 -> 023 REF=001
        006 -> 020 REF=001
        007 -> 017 REF=002
        021 -> 025 REF=001
        Total: Allocated Frames=026 Page Faults/References=010/015

        """;

    public const string TwoLevelTrace = """
        load_process() start
        0 8
        52 52 51 53 50 17 53 51
        1 7
        07 04 06 04 05 07 21
        load_process() end
        Start() start
        [PID 00 REF:000] Page access 052: (L1PT) PF,Allocated Frame 006 -> 002,(L2PT) PF,Allocated Frame 003
        [PID 01 REF:000] Page access 007: (L1PT) PF,Allocated Frame 000 -> 004,(L2PT) PF,Allocated Frame 005
        [PID 00 REF:001] Page access 052: (L1PT) Frame 002,(L2PT) Frame 003
        [PID 01 REF:001] Page access 004: (L1PT) Frame 004,(L2PT) PF,Allocated Frame 006
        [PID 00 REF:002] Page access 051: (L1PT) Frame 002,(L2PT) PF,Allocated Frame 007
        [PID 01 REF:002] Page access 006: (L1PT) Frame 004,(L2PT) PF,Allocated Frame 008
        [PID 00 REF:003] Page access 053: (L1PT) Frame 002,(L2PT) PF,Allocated Frame 009
        [PID 01 REF:003] Page access 004: (L1PT) Frame 004,(L2PT) Frame 006
        [PID 00 REF:004] Page access 050: (L1PT) Frame 002,(L2PT) PF,Allocated Frame 010
        [PID 01 REF:004] Page access 005: (L1PT) Frame 004,(L2PT) PF,Allocated Frame 011
        [PID 00 REF:005] Page access 017: (L1PT) PF,Allocated Frame 002 -> 012,(L2PT) PF,Allocated Frame 013
        [PID 01 REF:005] Page access 007: (L1PT) Frame 004,(L2PT) Frame 005
        [PID 00 REF:006] Page access 053: (L1PT) Frame 002,(L2PT) Frame 009
        [PID 01 REF:006] Page access 021: (L1PT) PF,Allocated Frame 002 -> 014,(L2PT) PF,Allocated Frame 015
        [PID 00 REF:007] Page access 051: (L1PT) Frame 002,(L2PT) Frame 007
        Start() end

        """;

    public const string TwoLevelReport = """
        ** Process 000: Allocated Frames=008 PageFaults/References=007/008
        (L1PT) 002 -> 012
        (L2PT) 017 -> 013 REF=001
        (L1PT) 006 -> 002
        (L2PT) 050 -> 010 REF=001
        (L2PT) 051 -> 007 REF=002
        (L2PT) 052 -> 003 REF=002
        (L2PT) 053 -> 009 REF=002
        ** Process 001: Allocated Frames=008 PageFaults/References=007/007
        (L1PT) 000 -> 004
        (L2PT) 004 -> 006 REF=002
        (L2PT) 005 -> 011 REF=001
        (L2PT) 006 -> 008 REF=001
        (L2PT) 007 -> 005 REF=002
        (L1PT) 002 -> 014
        (L2PT) 021 -> 015 REF=001
        Total: Allocated Frames=016 Page Faults/References=014/015

        """;

    public const string OutOfMemoryExcerpt = """
        Out of memory!!
        ** Process 000: Allocated Frames=055 PageFaults/References=047/134
        001 -> 152 REF=001
        005 -> 228 REF=001
        006 -> 211 REF=002
        007 -> 061 REF=002
        008 -> 040 REF=004

        """;

    public const string OutOfMemoryTotal = "\nTotal: Allocated Frames=256 Page Faults/References=216/620\n";
}
